package org.commonplace.core.discussion;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.Optional;
import org.commonplace.annotation.ExtensionApi;
import org.commonplace.annotation.Internal;
import org.commonplace.core.account.User;
import org.commonplace.core.account.Viewer;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.store.Cursor;
import org.commonplace.core.text.Markdown;
import org.commonplace.core.text.StoredHtml;
import org.commonplace.core.text.Texts;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;

/** A member's comment on an entry. It has the same audience as the entry. */
@ExtensionApi
@Entity
@DynamicUpdate // Without this, an edit could write back the id of a comment that has just been removed.
@Table(name = "comments")
public class Comment {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    @ManyToOne(optional = false)
    private Entry entry;

    @ManyToOne(optional = false)
    private User author;

    /** The writer's name, for an imported comment that belongs to the shared guest account. */
    private String guest = "";

    private String content;
    private String contentHtml;
    private Instant createdAt;
    private @Nullable Instant editedAt;
    private @Nullable Long replyTo;

    protected Comment() {}

    Comment(Entry entry, User author, String content, String html, Instant now) {
        this.entry = entry;
        this.author = author;
        this.content = content;
        this.contentHtml = html;
        this.createdAt = now;
    }

    void edit(String newContent, String html, Instant now) {
        content = newContent;
        contentHtml = html;
        editedAt = now;
    }

    void setReplyTo(Comment answered) {
        replyTo = answered.id();
    }

    void setGuestName(String name) {
        guest = name;
    }

    /** The comment's author, the entry's author and admins can remove a comment. */
    public boolean isRemovableBy(Viewer viewer) {
        return viewer.is(author) || viewer.is(entry.author()) || viewer.isAdmin();
    }

    public long id() {
        return id;
    }

    public Entry entry() {
        return entry;
    }

    public User author() {
        return author;
    }

    public Optional<String> guest() {
        return Optional.of(guest).filter(name -> !name.isEmpty());
    }

    public String content() {
        return content;
    }

    public String html() {
        return contentHtml;
    }

    /** Returns the start of the comment as plain text. */
    public String excerpt() {
        return Texts.excerpt(Markdown.stored(contentHtml).text(), 200);
    }

    public Instant createdAt() {
        return createdAt;
    }

    public Optional<Instant> editedAt() {
        return Optional.ofNullable(editedAt);
    }

    /** Returns the id of the comment that this one answers, unless that has been removed. */
    public Optional<Long> replyTo() {
        return Optional.ofNullable(replyTo);
    }

    /** Returns a number that changes with each edit. */
    @Internal
    public long version() {
        return editedAt().map(Instant::toEpochMilli).orElse(1L);
    }

    public Cursor cursor() {
        return new Cursor(createdAt, id);
    }

    void setHtml(String html) {
        contentHtml = html;
    }

    boolean sharesFiles() {
        return contentHtml.contains("=\"" + StoredHtml.PICTURE_PREFIX);
    }
}
