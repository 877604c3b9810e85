package org.commonplace.blueprints.blog.model;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.commonplace.core.entry.Entry;

/** Stores the content of a post. It shares the id of the post's entry. */
@Entity
@Table(name = "posts")
public class PostBody {
    @Id
    private long id;

    @Column(nullable = false)
    private String content;

    @Column(nullable = false)
    private String contentHtml;

    /** The length of the content plus the HTML. It lets a query skip large posts without loading them. */
    @Column(nullable = false)
    private int characters;

    protected PostBody() {}

    public PostBody(Post post) {
        id = post.entry().id();
        content = post.content();
        contentHtml = post.html();
        characters = content.length() + contentHtml.length();
    }

    public static Post join(Entry entry, PostBody body) {
        return new Post(entry, body.content, body.contentHtml);
    }

    public String html() {
        return contentHtml;
    }
}
