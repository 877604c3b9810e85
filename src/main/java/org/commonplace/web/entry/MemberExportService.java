package org.commonplace.web.entry;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.core.Response;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.commonplace.core.Refusal;
import org.commonplace.core.account.User;
import org.commonplace.core.account.Viewer;
import org.commonplace.core.discussion.Comment;
import org.commonplace.core.discussion.CommentService;
import org.commonplace.core.entry.Entries;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.VisibilityRule;
import org.commonplace.core.group.GroupQueryService;
import org.commonplace.core.media.Media;
import org.commonplace.core.media.MediaCategory;
import org.commonplace.core.media.MediaFolder;
import org.commonplace.core.media.MediaQueryService;
import org.commonplace.core.media.Rendition;
import org.commonplace.core.store.Cursor;
import org.commonplace.core.store.Paging;
import org.commonplace.core.store.Slice;
import org.commonplace.core.text.ExternalNames;
import org.commonplace.core.text.Texts;
import org.commonplace.core.version.Snapshot;
import org.commonplace.core.version.VersionService;
import org.commonplace.web.file.Downloads;

/** Exports a member's content as a zip file that can be read without the site. Each kind writes its own entries. */
@ApplicationScoped
public class MemberExportService {
    private static final Logger LOG = Logger.getLogger(MemberExportService.class.getName());
    private static final int BATCH_SIZE = 100;

    @Inject
    Entries entries;

    @Inject
    VisibilityRule rule;

    @Inject
    Kinds kinds;

    @Inject
    CommentService comments;

    @Inject
    MediaQueryService library;

    @Inject
    MediaFolder folder;

    @Inject
    GroupQueryService groups;

    @Inject
    VersionService versions;

    public Response zipResponse(User member) {
        return Downloads.zip(member.username() + ".zip", out -> {
            // The zip is closed only on success, so that an incomplete one cannot be opened.
            ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(out), UTF_8);
            Map<String, String> pictures = writePictures(member, zip);
            writeEntries(member, pictures, zip);
            writeComments(member, zip);
            for (EntryKind kind : kinds.active()) {
                kind.exportMemberData(new MemberFiles(zip, member));
            }
            zip.putNextEntry(new ZipEntry("profile.md"));
            zip.write(Export.document(
                    new TreeMap<>(Map.of(
                            "title",
                            member.name(),
                            "username",
                            member.username(),
                            "email",
                            member.email(),
                            "avatar",
                            member.avatar()
                                    .map(uuid -> pictures.get(uuid.toString()))
                                    .orElse(""),
                            "groups",
                            groupNames(member, id -> true),
                            "commonplace",
                            Map.of("kind", "profile"))),
                    member.bio()));
            zip.close();
        });
    }

    private List<String> groupNames(User member, Predicate<Long> wanted) {
        return groups.namesFor(member).stream()
                .filter(group -> wanted.test(group.id()))
                .map(GroupQueryService.GroupName::name)
                .toList();
    }

    private Map<String, String> writePictures(User member, ZipOutputStream zip) throws IOException {
        Map<String, String> names = new HashMap<>();
        zip.setLevel(Deflater.NO_COMPRESSION);
        for (Media media : library.allOf(member)) {
            // Names are ASCII, because some unzip tools corrupt other names, which would break the links to them.
            String stem = Texts.slug(media.fileName(Rendition.ORIGINAL).replaceFirst("\\.\\w+$", ""))
                    .replaceAll("[^a-z0-9-]", "");
            String name = ExternalNames.of(media.category()) + "s/" + stem + (stem.isEmpty() ? "" : "-") + media.id()
                    + "." + extension(media);
            try (InputStream original = Files.newInputStream(folder.file(media, Rendition.ORIGINAL))) {
                zip.putNextEntry(new ZipEntry(name));
                original.transferTo(zip);
                names.put(media.uuid().toString(), name);
            } catch (NoSuchFileException e) {
                LOG.log(Level.FINE, "A picture was deleted during an export", e);
            }
        }
        zip.setLevel(Deflater.DEFAULT_COMPRESSION);
        return names;
    }

    private static String extension(Media media) {
        String typed = media.fileName(Rendition.ORIGINAL).replaceFirst("(?s)^.*\\.|^[^.]*$", "");
        return media.category() == MediaCategory.ATTACHMENT && typed.matches("[A-Za-z0-9]{1,10}")
                ? typed
                : media.format(Rendition.ORIGINAL).extension();
    }

    /** Pages by creation time, which no edit changes, so that each entry is written exactly once. */
    private void writeEntries(User member, Map<String, String> pictures, ZipOutputStream zip) throws IOException {
        Cursor after = null;
        do {
            Slice<Entry> slice = rule.visibleTo(Viewer.of(member), null)
                    .where("e.author.id = :author", Map.of("author", member.id()))
                    .oldestFirst(
                            new Paging(1, BATCH_SIZE, after),
                            "createdAt",
                            entry -> new Cursor(entry.createdAt(), entry.id()));
            for (Entry entry : slice.items()) {
                try {
                    Export export = new Export(
                            zip,
                            entry,
                            kinds.link(entry).absolute(),
                            pictures,
                            () -> entries.words(entry),
                            groupNames(member, entry.audience().groupIds()::contains));
                    kinds.of(entry).export(export);
                    writeEarlierVersions(member, export);
                } catch (Refusal.Missing e) {
                    LOG.log(Level.FINE, "An entry was deleted during an export", e);
                }
            }
            after = slice.next();
        } while (after != null);
    }

    /** They are text files, so that an import of the Markdown files leaves them out. */
    private void writeEarlierVersions(User member, Export export) throws IOException {
        if (export.entry().version() > 1 && versions.keepsVersions(export.entry())) {
            VersionService.History history = versions.history(member, export.ref());
            for (VersionService.Saved saved :
                    history.versions().subList(1, history.versions().size())) {
                Snapshot snapshot = versions.read(history, saved.number());
                export.file(
                        ".versions/" + saved.number() + ".txt",
                        Export.document(
                                new TreeMap<>(Map.of(
                                        "title",
                                        snapshot.title(),
                                        "date",
                                        saved.createdAt().toString())),
                                snapshot.content()));
            }
        }
    }

    /** Omits the titles of the commented entries, because the member may no longer be allowed to read them. */
    private void writeComments(User member, ZipOutputStream zip) throws IOException {
        zip.putNextEntry(new ZipEntry("comments.md"));
        zip.write(Export.document(
                new TreeMap<>(Map.of("title", "Comments", "commonplace", Map.of("kind", "comments"))), ""));
        Cursor after = null;
        do {
            Slice<Comment> slice = comments.listByAuthor(member, new Paging(1, BATCH_SIZE, after));
            for (Comment comment : slice.items()) {
                zip.write("## %s, under %s %d\n\n%s\n\n"
                        .formatted(
                                comment.createdAt(),
                                comment.entry().kind(),
                                comment.entry().id(),
                                comment.content())
                        .getBytes(UTF_8));
            }
            after = slice.next();
        } while (after != null);
    }
}
