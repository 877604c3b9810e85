package org.commonplace.blueprints.blog.imports;

import static org.commonplace.core.i18n.Message.msg;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.commonplace.core.account.User;
import org.commonplace.core.entry.Audience;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.Status;
import org.commonplace.core.i18n.Message;
import org.commonplace.core.imports.Candidate;
import org.commonplace.core.imports.ImportRun;
import org.commonplace.core.imports.ImportStep;
import org.commonplace.core.imports.ImportedEntryService;
import org.commonplace.core.text.Markdown;

/** Imports the posts of one run. A post of an earlier import gets only its pictures, and only if nobody has edited it. */
final class ForeignPostWriter {
    private final ImportRun run;
    private final String namespace;
    private final PostImporter posts;
    private final ImportedEntryService imported;
    private final ForeignPictureResolver pictures;
    private final ForeignAuthorResolver authors;

    ForeignPostWriter(
            ImportRun run,
            String namespace,
            PostImporter posts,
            ImportedEntryService imported,
            ForeignPictureResolver pictures,
            ForeignAuthorResolver authors) {
        this.namespace = namespace;
        this.imported = imported;
        this.run = run;
        this.posts = posts;
        this.pictures = pictures;
        this.authors = authors;
    }

    void take(ForeignPost post) {
        pictures.noteUnavailable(post);
        if (!run.starter().isAdmin()) {
            // Only an admin's import stores the old addresses that such links lead to.
            post.content().restoreInternalLinks();
        }
        List<Message> notes = new ArrayList<>(post.content().notes());
        if (!run.starter().isAdmin() && !post.comments().isEmpty()) {
            notes.add(msg(
                    "Left out {count, plural, one {# comment} other {# comments}}, because only an admin can import what others wrote",
                    post.comments().size()));
        }
        run.take(
                new Candidate(post.isPage() ? "page" : "post", post.label(), post.limit(), post.draft(), notes),
                () -> isComplete(post),
                step -> write(post, step));
        authors.markCounted(post.author());
    }

    private boolean isComplete(ForeignPost post) {
        Optional<PostImporter.ImportResult> earlier = find(post);
        earlier.ifPresent(found -> authors.remember(post.author(), found.entry().author()));
        return earlier.map(found -> found.edited() || !pictures.canStoreAny(post) || isNowHidden(post, found.entry()))
                .orElseGet(() -> run.soleAuthor()
                        .flatMap(author -> imported.find(author, post.source()))
                        .isPresent());
    }

    private Optional<PostImporter.ImportResult> find(ForeignPost post) {
        return posts.find(run.starter(), namespace + post.source());
    }

    /** A second import replaces the text and keeps the audience, so it would show what the source has hidden since the first. */
    private static boolean isNowHidden(ForeignPost post, Entry earlier) {
        return !isDraft(earlier) && (post.draft() || !Audience.of(post.limit()).includes(earlier.audience()));
    }

    private static boolean isDraft(Entry entry) {
        return entry.status(Instant.MAX) == Status.DRAFT;
    }

    private void write(ForeignPost post, ImportStep step) {
        Optional<Entry> earlier = find(post).map(PostImporter.ImportResult::entry);
        User author = earlier.map(Entry::author)
                .orElseGet(() -> posts.resolveAuthor(run.starter(), authors.usernameOf(post.author(), step)));
        // An admin's and a member's imports do not see each other's posts, unless those have one author.
        if (earlier.isEmpty() && imported.find(author, post.source()).isPresent()) {
            step.skip(ImportRun.IMPORTED_BEFORE);
            return;
        }
        pictures.store(post, author, step);
        String markdown = post.content().markdown();
        post.content().noteMissingWords(Markdown.render(markdown).text());
        post.content().notes().forEach(step::note);
        boolean hasRights = run.starter().isAdmin() && earlier.isEmpty();
        PostImport request = new PostImport(
                namespace + post.source(),
                author.username(),
                post.title(),
                markdown,
                Optional.of(post.summary()),
                Optional.of(
                        post.isPage()
                                ? Stream.concat(Stream.of("page"), post.tags().stream())
                                        .toList()
                                : post.tags()),
                Optional.empty(),
                Optional.of(earlier.map(ForeignPostWriter::isDraft).orElse(post.draft())),
                post.date().or(() -> Optional.of(author.createdAt())),
                post.updatedAt(),
                hasRights ? Optional.of(post.oldAddresses()) : Optional.empty(),
                hasRights
                        ? Optional.of(post.comments().stream()
                                .map(comment -> comment(comment, step))
                                .toList())
                        : Optional.empty(),
                Optional.of(earlier.isPresent()));
        PostImporter.ImportResult result = posts.importPost(
                run.starter(),
                request,
                earlier.map(Entry::audience).orElseGet(step::audience),
                written -> report(post, written, step));
        if (result.change() == PostImporter.Change.NONE) {
            step.skip(ImportRun.IMPORTED_BEFORE);
        }
    }

    private void report(ForeignPost post, PostImporter.ImportResult written, ImportStep step) {
        written.notes().forEach(step::note);
        step.count("comment", written.comments());
        if (written.change() == PostImporter.Change.CREATED) {
            imported.remember(written.entry(), post.source());
            step.created(written.entry());
        } else {
            step.updated(written.entry());
        }
    }

    private PostImport.ImportedComment comment(ForeignPost.Remark comment, ImportStep step) {
        Optional<String> member = comment.author()
                .filter(author -> run.soleAuthor().isEmpty())
                .map(author -> authors.usernameOf(author, step));
        return new PostImport.ImportedComment(
                member, Optional.of(comment.name()), comment.markdown(), comment.writtenAt());
    }
}
