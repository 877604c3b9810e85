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
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.commonplace.annotation.ExtensionApi;
import org.commonplace.annotation.Internal;
import org.commonplace.core.account.User;
import org.commonplace.core.crypto.Secrets;
import org.commonplace.core.group.GroupIds;
import org.commonplace.core.store.Cursor;
import org.commonplace.core.store.RowCache;
import org.commonplace.core.text.ExternalNames;
import org.commonplace.core.text.Markdown;
import org.commonplace.core.text.Texts;
import org.jspecify.annotations.Nullable;

/** The fields that posts, notes, snippets, photos and recipes share. The others are in a blueprint's entity with the same id. */
@ExtensionApi
@Entity
@Table(name = "entries")
public class Entry {
    @Internal
    public static final int SUMMARY_LENGTH = 240;

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    private UUID uuid;
    private String kind;

    @ManyToOne(optional = false)
    private User author;

    /** The author's id, for query conditions. A condition on {@code author} would be evaluated only after the join to every author. */
    @Column(name = "author_id", insertable = false, updatable = false)
    private long writerId;

    private String title = "";
    private String slug = "";
    private String summary = "";

    @Enumerated(EnumType.STRING)
    private Visibility visibility = Visibility.PUBLIC;

    /** The ids of its groups, so that showing an entry needs no second query. {@code EntryGroup} has them as rows. */
    private String groupLine = "";

    /** The tags, separated by spaces, so that showing an entry needs no second query. */
    private String tagLine = "";

    /** The tags as separate rows, for finding entries by tag. */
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

    /** Incremented explicitly under a row lock, because a change to the blueprint's entity alone must also create a new version. */
    private long version;

    /** Whether the {@code EntryPublished} event has been fired for it. */
    private boolean announced;

    /** The entry, such as an album, that this one is part of. */
    private @Nullable Long collectionId;

    /** Orders grouped lists. It is the publishing time, until something is added to this entry. */
    private @Nullable Instant listedAt;

    /** When its author moved it to the bin. */
    private @Nullable Instant deletedAt;

    /** When an admin pinned it to the home page. */
    private @Nullable Instant pinnedAt;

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
        summary = Texts.excerpt(revision.opening(), SUMMARY_LENGTH);
        setAudience(revision.audience());
        setTags(revision.tags());
        listedAt = Objects.equals(publishedAt, revision.publishedAt()) ? listedAt : revision.publishedAt();
        publishedAt = revision.publishedAt();
        expiresAt = revision.expiresAt();
        updatedAt = now;
        version++;
    }

    /** A summary that came with an import stays. */
    void replaceRendering(Markdown.Rendered before, Markdown.Rendered after) {
        if (summary.strip().equals(Texts.excerpt(before.opening(), SUMMARY_LENGTH))) {
            summary = Texts.excerpt(after.opening(), SUMMARY_LENGTH);
        }
        if (!before.hashtags().equals(after.hashtags())) {
            setTags(Revision.of(title, after, before.listedAmong(tags()), visibility, publishedAt)
                    .tags());
        }
    }

    private void setTags(List<String> next) {
        if (!tags().equals(next)) {
            tags.clear();
            tags.addAll(next);
            tagLine = String.join(" ", next);
        }
    }

    /** Takes a group out of the audience. The new version stops an open editor from saving the old audience unnoticed. */
    void removeGroup(long groupId) {
        setAudience(audience().retainGroups(other -> other != groupId));
        version++;
    }

    private void setAudience(Audience audience) {
        visibility = audience.visibility();
        groupLine = GroupIds.format(audience.groupIds());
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

    /** Returns the secret {@code key} that the URL of an unlisted entry needs, or null for any other entry. */
    public @Nullable String key() {
        return visibility == Visibility.UNLISTED ? linkSecret : null;
    }

    public long id() {
        return id;
    }

    /** Returns the entry's permanent external identifier, which stays the same when its URL changes. */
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

    /** Returns a name for use in a sentence or a feed: the title or, if there is none, the first words. */
    public String heading() {
        if (!title.isEmpty()) {
            return title;
        }
        return summary.isEmpty() ? ExternalNames.label(kind) : Texts.excerpt(summary, 80);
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

    /** Returns the whole audience. Only the author may be told of groups that the viewer is not in. */
    public Audience audience() {
        return new Audience(visibility, GroupIds.parse(groupLine), false);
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

    /** Returns the later of the last save and the publication, since a scheduled entry is saved before it is published. */
    public Instant lastChanged() {
        return updatedAt.isAfter(date()) ? updatedAt : date();
    }

    public long version() {
        return version;
    }

    @Internal
    public RowCache.Row row() {
        return new RowCache.Row(id, version);
    }

    public Cursor cursor() {
        return new Cursor(date(), id);
    }

    public boolean isPinned() {
        return pinnedAt != null;
    }

    @Internal
    public Optional<Instant> pinnedAt() {
        return Optional.ofNullable(pinnedAt);
    }

    @Internal
    public void setPinnedAt(@Nullable Instant pinnedAt) {
        this.pinnedAt = pinnedAt;
    }

    @Internal
    public Optional<Long> collectionId() {
        return Optional.ofNullable(collectionId);
    }

    @Internal
    public void setCollectionId(@Nullable Long collectionId) {
        this.collectionId = collectionId;
    }

    @Internal
    public Instant listedAt() {
        return requireNonNullElse(listedAt, date());
    }

    @Internal
    public void setListedAt(Instant listedAt) {
        this.listedAt = listedAt;
    }

    @Internal
    public Optional<Instant> deletedAt() {
        return Optional.ofNullable(deletedAt);
    }

    @Internal
    public boolean isInTrash() {
        return deletedAt != null;
    }

    @Internal
    public void setDeletedAt(@Nullable Instant deletedAt) {
        this.deletedAt = deletedAt;
    }
}
