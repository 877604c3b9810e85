package org.commonplace.blueprints.blog;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

/** The blog's own half of a post. It has its entry's id. */
@Entity
@Table(name = "posts")
public class PostBody {
    @Id
    private long id;

    private String content;
    private String contentHtml;

    protected PostBody() {}

    PostBody(long id, String content, String contentHtml) {
        this.id = id;
        this.content = content;
        this.contentHtml = contentHtml;
    }

    long id() {
        return id;
    }

    String content() {
        return content;
    }

    String html() {
        return contentHtml;
    }
}
