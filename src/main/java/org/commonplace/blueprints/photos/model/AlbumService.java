package org.commonplace.blueprints.photos.model;

import static org.commonplace.core.i18n.Message.mark;
import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongPredicate;
import org.commonplace.core.Problems;
import org.commonplace.core.Refusal;
import org.commonplace.core.account.User;
import org.commonplace.core.account.Viewer;
import org.commonplace.core.entry.Audience;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.EntryRef;
import org.commonplace.core.entry.Outline;
import org.commonplace.core.entry.Revision;
import org.commonplace.core.entry.Visibility;
import org.commonplace.core.group.GroupQueryService;
import org.commonplace.core.kind.AbstractKindService;
import org.commonplace.core.kind.KindService;
import org.commonplace.core.store.Paging;
import org.commonplace.core.text.Texts;
import org.jspecify.annotations.Nullable;

/** Reads, validates and saves albums for both the pages and the API. */
@ApplicationScoped
public class AlbumService extends AbstractKindService<Album, AlbumBody, AlbumChange>
        implements KindService.Creator<Album, AlbumChange> {
    private static final int MAX_CHOICES = 500;

    @Inject
    AlbumPhotosService albumPhotos;

    @Inject
    PhotoQueryService photoQueries;

    @Inject
    GroupQueryService groups;

    public AlbumService() {
        super(mark("album"), AlbumBody.class, AlbumBody::new);
    }

    @Override
    protected Album join(Viewer viewer, Entry entry, AlbumBody body) {
        return AlbumBody.join(entry, body);
    }

    /** Returns the album that contains the photo, if the viewer may see it. */
    public Optional<Album> albumOf(Viewer viewer, Photo photo, @Nullable String key) {
        try {
            return Optional.ofNullable(photo.albumId()).map(id -> read(viewer, ref(id, key)));
        } catch (Refusal.Missing hidden) {
            return Optional.empty();
        }
    }

    /** Returns the newest albums that the member can add to, for the album selector in forms. */
    public List<Entry> listOpenTo(User member) {
        return entries.listed(Viewer.of(member), published())
                .where(
                        "e.writerId = :member or (e.visibility <> :followers and e.id in (select a.id from AlbumBody a where a.shared = true))",
                        Map.of("member", member.id(), "followers", Visibility.FOLLOWERS))
                .newestFirst(Paging.first(MAX_CHOICES), "publishedAt", Entry::cursor)
                .items();
    }

    /** Returns the audience that a photo of this member gets in the album: the album's, without the groups that the member is not in. */
    public Audience audienceFor(User member, Entry album) {
        return withinGroupsOf(member, album.audience());
    }

    public Audience withinGroupsOf(User member, Audience audience) {
        return audience.retainGroups(id -> groups.isMember(member, id));
    }

    @Override
    public Album create(User author, AlbumChange change) {
        String description = change.description().orElse("").strip();
        Revision revision = validate(change, entries.blankOutline(), description, clock.instant());
        return insert(
                author,
                revision,
                entry -> new Album(
                        entry,
                        description,
                        change.shared().orElse(false),
                        change.order().orElse(AlbumOrder.OLDEST),
                        null));
    }

    @Override
    public Album update(User author, EntryRef ref, LongPredicate basedOn, AlbumChange change) {
        return update(author, ref, basedOn, change, false);
    }

    /** Like {@link #update}, but a new audience also reaches the photos, except that one with a smaller audience of its own keeps that. */
    public Album updateWithPhotos(User author, EntryRef ref, LongPredicate basedOn, AlbumChange change) {
        return update(author, ref, basedOn, change, true);
    }

    private Album update(User author, EntryRef ref, LongPredicate basedOn, AlbumChange change, boolean photosFollow) {
        return transactions.call(() -> {
            Audience before = entries.lockOwn(author, ref, basedOn).audience();
            Album saved = lockAndUpdate(author, ref, basedOn, album -> revise(album, change));
            if (change.applyToPhotos().orElse(false)) {
                albumPhotos.giveAudienceToAll(saved.entry());
            } else if (photosFollow && !before.hasSameReaders(saved.entry().audience())) {
                albumPhotos.followAudience(saved.entry(), before);
            }
            return saved;
        });
    }

    /** Reads an album that the member may add to. */
    public Album readForAdding(User member, long id, @Nullable String key) {
        try {
            return Optional.of(read(Viewer.of(member), ref(id, key)))
                    .filter(album -> album.takesPhotosFrom(Viewer.of(member)))
                    .orElseThrow(AlbumService::notOpen);
        } catch (Refusal.Missing hidden) {
            throw notOpen();
        }
    }

    /** Also locks the album, so that it is neither deleted nor given another audience until the caller's transaction ends. */
    Album lockForAdding(User member, long id, @Nullable String key) {
        entries.lock(id);
        return readForAdding(member, id, key);
    }

    static Refusal notOpen() {
        return new Refusal.Invalid(
                "album_id", msg("The album must be one of your own, or a shared one that is not only for followers"));
    }

    private Album revise(Album before, AlbumChange change) {
        Entry entry = before.entry();
        String description = change.description().orElse(before.description()).strip();
        change.coverId()
                .flatMap(id -> id)
                .ifPresent(id -> photoQueries.requireInAlbum(before, List.of(id), "cover_id"));
        entries.revise(entry, validate(change, Outline.of(entry), description, entry.date()));
        return new Album(
                entry,
                description,
                change.shared().orElse(before.shared()),
                change.order().orElse(before.order()),
                change.coverId().orElse(Optional.ofNullable(before.coverId())).orElse(null));
    }

    private Revision validate(AlbumChange change, Outline before, String description, Instant publishedAt) {
        Problems problems = new Problems();
        Outline outline = before.with(change, limits, problems);
        problems.check(!outline.title().isEmpty(), "title", msg("Title cannot be empty"))
                .checkLength(
                        description,
                        limits.noteLength(),
                        "description",
                        msg("Description cannot be longer than {limit} characters", limits.noteLength()))
                .refuseIfAny();
        return outline.revision(Texts.oneLine(description), description, publishedAt);
    }
}
