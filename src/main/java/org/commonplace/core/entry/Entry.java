package org.commonplace.core.entry;

import static java.util.Objects.requireNonNullElse;

import jakarta.persistence.CollectionTable;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OrderColumn;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.commonplace.core.Secrets;
import org.commonplace.core.account.User;
import org.commonplace.core.store.Cursor;
import org.commonplace.core.text.Texts;
import org.commonplace.core.text.Words;
import org.jspecify.annotations.Nullable;

/** What a post, note, snippet, photo and recipe have in common. The rest is in a blueprint's entity with the same id. */
@Entity
@Table(name = "entries")
public class Entry {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    private UUID uuid;
    private String kind;

    @ManyToOne(optional = false)
    private User author;

    /** For conditions, which through {@code author} would be tried only after the join to every author. */
    @Column(name = "author_id", insertable = false, updatable = false)
    private long writerId;

    private String title = "";
    private String slug = "";
    private String summary = "";

    @Enumerated(EnumType.STRING)
    private Visibility visibility = Visibility.PUBLIC;

    /** With spaces between them, so that showing an entry takes no second query. */
    private String tagLine = "";

    /** The same again, for finding entries by tag. */
    @ElementCollection
    @CollectionTable(name = "entry_tags", joinColumns = @JoinColumn(name = "entry_id"))
    @OrderColumn(name = "place")
    @Column(name = "tag")
    private List<String> tags = new ArrayList<>();

    private String linkSecret;
    private Instant createdAt;
    private Instant updatedAt;
    private @Nullable Instant publishedAt;
    private @Nullable Instant expiresAt;

    /** Counted by hand under a row lock, because a change to the blueprint's entity alone must count too. */
    private long version;

    /** Whether its publication has been signalled. */
    private boolean announced;

    protected Entry() {}

    Entry(String kind, User author, Instant now) {
        this.uuid = UUID.randomUUID();
        this.kind = kind;
        this.author = author;
        this.linkSecret = Secrets.random(128);
        this.createdAt = now;
        this.updatedAt = now;
    }

    void revise(Revision revision, Instant now) {
        title = revision.title();
        slug = Texts.slug(title);
        summary = Texts.excerpt(revision.opening(), 240);
        visibility = revision.visibility();
        if (!tags().equals(revision.tags())) {
            tags.clear();
            tags.addAll(revision.tags());
            tagLine = String.join(" ", revision.tags());
        }
        publishedAt = revision.publishedAt();
        expiresAt = revision.expiresAt();
        updatedAt = now;
        version++;
    }

    void setAnnounced(boolean announced) {
        this.announced = announced;
    }

    boolean isAnnounced() {
        return announced;
    }

    public Status status(Instant now) {
        if (publishedAt == null) {
            return Status.DRAFT;
        }
        return publishedAt.isAfter(now) ? Status.SCHEDULED : Status.PUBLISHED;
    }

    /** The {@code key} that its URL needs, if it is unlisted. */
    public @Nullable String key() {
        return visibility == Visibility.UNLISTED ? linkSecret : null;
    }

    public long id() {
        return id;
    }

    /** Names it to the outside world for good, whatever becomes of its URL. */
    public UUID uuid() {
        return uuid;
    }

    public String kind() {
        return kind;
    }

    public User author() {
        return author;
    }

    public String title() {
        return title;
    }

    /** What to call it in a sentence or a feed: its title or, if it has none, its first words. */
    public String heading() {
        if (!title.isEmpty()) {
            return title;
        }
        return summary.isEmpty() ? Words.label(kind) : Texts.excerpt(summary, 80);
    }

    public String slug() {
        return slug;
    }

    public String summary() {
        return summary;
    }

    public Visibility visibility() {
        return visibility;
    }

    public List<String> tags() {
        return tagLine.isEmpty() ? List.of() : List.of(tagLine.split(" "));
    }

    public Instant createdAt() {
        return createdAt;
    }

    public Instant updatedAt() {
        return updatedAt;
    }

    public @Nullable Instant publishedAt() {
        return publishedAt;
    }

    public @Nullable Instant expiresAt() {
        return expiresAt;
    }

    /** The time to show with it: when it is published or, for a draft, when it was last saved. */
    public Instant date() {
        return requireNonNullElse(publishedAt, updatedAt);
    }

    /** A scheduled entry was last saved before it was published. */
    public Instant lastChanged() {
        return updatedAt.isAfter(date()) ? updatedAt : date();
    }

    public long version() {
        return version;
    }

    public Cursor cursor() {
        return new Cursor(date(), id);
    }
}
