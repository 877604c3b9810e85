package org.commonplace.blueprints.photos.model;

import static org.commonplace.core.i18n.Message.mark;
import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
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
import org.commonplace.core.kind.AbstractKindService;
import org.commonplace.core.kind.KindService;
import org.commonplace.core.text.Texts;
import org.commonplace.web.json.JsonInput;
import org.jspecify.annotations.Nullable;

/** Reads, validates and saves albums for both the pages and the API. Deleting an album does not delete its photos. */
@ApplicationScoped
public class AlbumService extends AbstractKindService<Album, AlbumBody, AlbumService.AlbumChange>
        implements KindService.Creator<Album, AlbumService.AlbumChange> {
    /** A request to create or update an album. Omitted fields keep their values. */
    public record AlbumChange(
            Optional<String> title,
            Optional<String> description,
            Optional<List<String>> tags,
            Optional<Visibility> visibility,
            Optional<List<Long>> groupIds)
            implements Outline.Change, JsonInput {
        static AlbumChange titled(String title, Audience audience) {
            return new AlbumChange(
                    Optional.of(title),
                    Optional.empty(),
                    Optional.empty(),
                    Optional.of(audience.visibility()),
                    Optional.of(audience.groupIds()));
        }
    }

    /** Returns the album that contains the photo, if the viewer may see it. */
    public Optional<Album> albumOf(Viewer viewer, Photo photo, @Nullable String key) {
        try {
            return Optional.ofNullable(photo.albumId()).map(id -> read(viewer, ref(id, key)));
        } catch (Refusal.Missing hidden) {
            return Optional.empty();
        }
    }

    /** Returns the author's albums, newest first, for the album selector in forms. */
    public List<Entry> listByAuthor(User author) {
        return entries.listed(Viewer.of(author), published().by(author)).all().stream()
                .sorted(Comparator.comparing(Entry::id).reversed())
                .toList();
    }

    public AlbumService() {
        super(mark("album"), AlbumBody.class, AlbumBody::new);
    }

    @Override
    protected Album join(Viewer viewer, Entry entry, AlbumBody body) {
        return AlbumBody.join(entry, body);
    }

    @Override
    public Album create(User author, AlbumChange change) {
        String description = change.description().orElse("").strip();
        Revision revision = validate(change, entries.blankOutline(), description, clock.instant());
        return insert(author, revision, entry -> new Album(entry, description));
    }

    @Override
    public Album update(User author, EntryRef ref, LongPredicate basedOn, AlbumChange change) {
        return lockAndUpdate(author, ref, basedOn, before -> {
            Entry entry = before.entry();
            String description =
                    change.description().orElse(before.description()).strip();
            entries.revise(entry, validate(change, Outline.of(entry), description, entry.date()));
            return new Album(entry, description);
        });
    }

    /** Locks one of the author's albums, so that it cannot be deleted until the caller's transaction ends. */
    Entry lockOwn(User author, long id) {
        try {
            return entries.lockOwn(author, ref(id, null), version -> true);
        } catch (Refusal.Missing | Refusal.Denied refusal) {
            throw notOwnAlbum();
        }
    }

    static Refusal notOwnAlbum() {
        return new Refusal.Invalid("album_id", msg("The album must be one of your own"));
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
