package org.commonplace.core.media;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

/** Records that a comment shows a file that its author owns. Whoever may read the comment may then see the file. */
@Entity
@Table(name = "comment_media")
public class CommentMediaUse {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    @Column(nullable = false)
    private long mediaId;

    @Column(nullable = false)
    private long commentId;

    protected CommentMediaUse() {}

    CommentMediaUse(long mediaId, long commentId) {
        this.mediaId = mediaId;
        this.commentId = commentId;
    }
}
