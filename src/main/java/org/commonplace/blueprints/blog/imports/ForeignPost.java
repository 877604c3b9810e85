package org.commonplace.blueprints.blog.imports;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.commonplace.blueprints.blog.html.ImportedHtml;
import org.commonplace.core.archive.ArchiveFile;
import org.commonplace.core.entry.Visibility;
import org.jsoup.nodes.Element;

/**
 * A post as another product's export describes it.
 *
 * @param source identifies the post on its old site
 * @param limit the widest audience that the old site allowed
 * @param pictures returns where the picture of an image or a link can be got, the best copy first
 */
public record ForeignPost(
        String source,
        boolean isPage,
        String label,
        Author author,
        String title,
        String summary,
        List<String> tags,
        Visibility limit,
        boolean draft,
        Optional<Instant> date,
        Optional<Instant> updatedAt,
        List<String> oldAddresses,
        List<Remark> comments,
        ImportedHtml content,
        Function<Element, List<PictureOrigin>> pictures) {

    public record Author(String login, String email, String name) {}

    /** A comment. {@code author} is present only if one of the blog's own authors wrote it. */
    public record Remark(Optional<Author> author, String name, String markdown, Instant writtenAt) {}

    /** A picture's address, and its file if the export has that. */
    public record PictureOrigin(String address, Optional<ArchiveFile> file) {
        boolean isRemote() {
            return address.matches("(?is)https?://.*");
        }
    }
}
