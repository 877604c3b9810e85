package org.commonplace.blueprints.photos.imports;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonplace.blueprints.photos.model.AlbumOrder;
import org.commonplace.blueprints.photos.model.PhotoImportService;
import org.commonplace.core.Refusal;
import org.commonplace.core.archive.Archive;
import org.commonplace.core.archive.ArchiveFile;
import org.commonplace.core.archive.ArchiveIndex;
import org.commonplace.core.archive.JsonFile;
import org.commonplace.core.archive.JsonNode;
import org.commonplace.core.entry.Visibility;
import org.commonplace.core.i18n.Message;
import org.commonplace.core.imports.Candidate;
import org.commonplace.core.imports.ImportRun;
import org.commonplace.core.text.Texts;
import org.commonplace.web.feature.ImporterBinding;

/** Imports Instagram's JSON export. A post with one file becomes a photo, and a carousel becomes an album. */
@ImporterBinding
@ApplicationScoped
public class InstagramImporter extends PhotoLibraryImporter {
    static final String NAME = "instagram";

    private static final Pattern POSTS_FILE =
            Pattern.compile("(posts|reels|igtv_videos|archived_posts)(_\\d+)?\\.(json|html)");
    private static final Set<String> LISTS = Set.of("", "ig_reels_media", "ig_igtv_media", "ig_archived_post_media");

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public String product() {
        return "Instagram";
    }

    @Override
    public boolean recognises(Archive archive) {
        return lists(archive).findAny().isPresent()
                || archive.withExtension("html")
                        .anyMatch(file -> POSTS_FILE.matcher(file.name()).matches()
                                && (file.path() + file.headText()).matches("(?is).*(instagram|media/posts/).*"));
    }

    @Override
    public void read(Archive archive, ImportRun run) {
        List<ArchiveFile> lists = lists(archive).toList();
        if (lists.isEmpty()) {
            throw new Refusal.Malformed(
                    msg("This is Instagram's HTML export. Ask for your information again, and choose the format JSON"));
        }
        ArchiveIndex files = new ArchiveIndex(archive);
        lists.forEach(list -> run.attempt(list.path(), () -> readList(list.markUsed(), files, run)));
    }

    /** The file of an account with a single post has that post in place of a list. */
    private void readList(ArchiveFile list, ArchiveIndex files, ImportRun run) {
        boolean isArchived = list.name().startsWith("archived");
        AtomicBoolean hasRows = new AtomicBoolean();
        JsonFile.readRows(list, LISTS, (name, row) -> {
            hasRows.set(true);
            run.attempt(list.path(), () -> take(InstagramPost.of(row), isArchived, files, run));
        });
        if (!hasRows.get()) {
            JsonNode whole = JsonFile.read(list);
            if (whole.items("media").isEmpty()) {
                run.skip(list.path(), msg("it has no list of posts"));
            } else {
                take(InstagramPost.of(whole), isArchived, files, run);
            }
        }
    }

    private static Stream<ArchiveFile> lists(Archive archive) {
        return archive.withExtension("json")
                .filter(file -> POSTS_FILE.matcher(file.name()).matches()
                        && file.headText().matches("(?s).*\"(uri|ig_\\w+_media)\".*"));
    }

    /** A caption that is too long for a photo gets an album, whose description can be longer. */
    private void take(InstagramPost post, boolean isArchived, ArchiveIndex files, ImportRun run) {
        Map<String, ArchiveFile> found = new LinkedHashMap<>();
        post.uris()
                .forEach(uri -> files.find(uri)
                        .ifPresentOrElse(
                                file -> found.put(uri.replaceFirst(".*/", ""), file.markUsed()),
                                () -> run.fail(
                                        post.title(),
                                        msg(
                                                "Its file {file} is not in the export, and may be in another zip",
                                                uri.replaceFirst("\\?.*", "")))));
        if (post.uris().isEmpty()) {
            run.skip(post.title(), msg("it has no picture and no video"));
        }
        Visibility limit = isArchived ? Visibility.PRIVATE : Visibility.PUBLIC;
        List<Message> notes = isArchived ? List.of(msg("It was archived or locked, and is private")) : List.of();
        List<String> tags = post.hashtags();
        Optional<String> album = post.uris().stream()
                .findFirst()
                .filter(first ->
                        !found.isEmpty() && (post.uris().size() > 1 || !PhotoImportService.fitsCaption(post.caption())))
                .map(first -> "instagram album " + first.replaceFirst(".*/", ""));
        album.ifPresent(source -> photos.takeAlbum(
                run,
                new Candidate("album", run.translate(msg("Album “{title}”", post.title())), limit, false, notes),
                new PhotoImportService.ForeignAlbum(
                        source, post.title(), post.caption(), tags, post.time(), AlbumOrder.CUSTOM)));
        found.forEach((name, file) -> photos.takePhoto(
                run,
                new Candidate(
                        nounOf(file),
                        album.isPresent() ? post.title() + " / " + Texts.excerpt(name, 24) : post.title(),
                        limit,
                        false,
                        notes),
                new PhotoImportService.ForeignPhoto(
                        "instagram " + name + " " + post.time().orElse(Instant.EPOCH),
                        file,
                        album.isPresent() ? "" : post.caption(),
                        album.isPresent() ? List.of() : tags,
                        post.time(),
                        Optional.empty(),
                        album,
                        true)));
    }
}
