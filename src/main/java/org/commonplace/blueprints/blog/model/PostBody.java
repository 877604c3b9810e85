package org.commonplace.blueprints.blog.model;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import org.commonplace.core.kind.MarkdownBody;
import org.commonplace.core.kind.MarkdownEntry;

@Entity
@Table(name = "posts")
public class PostBody extends MarkdownBody {
    /** Lets a list leave out the long posts, which would not fit into memory together. */
    @Column(nullable = false)
    private int characters;

    @Override
    public void fill(MarkdownEntry post) {
        super.fill(post);
        characters = post.content().length() + post.html().length();
    }
}
