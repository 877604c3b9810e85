package org.commonplace.blueprints.blog;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.commonplace.core.entry.Entry;

/** The blog's own half of a post. It has its entry's id. */
@Entity
@Table(name = "posts")
public class PostBody {
    @Id
    private long id;

    @Column(nullable = false)
    private String content;

    @Column(nullable = false)
    private String contentHtml;

    /** Lets a list tell a large post without reading it. */
    @Column(nullable = false)
    private int characters;

    protected PostBody() {}

    PostBody(Post post) {
        id = post.entry().id();
        content = post.content();
        contentHtml = post.html();
        characters = content.length() + contentHtml.length();
    }

    static Post join(Entry entry, PostBody body) {
        return new Post(entry, body.content, body.contentHtml);
    }

    String html() {
        return contentHtml;
    }
}
