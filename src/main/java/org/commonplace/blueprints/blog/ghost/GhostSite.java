package org.commonplace.blueprints.blog.ghost;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;
import static org.commonplace.core.i18n.Message.msg;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.commonplace.core.Refusal;
import org.commonplace.core.archive.ArchiveFile;
import org.commonplace.core.archive.ArchiveIndex;
import org.commonplace.core.archive.JsonFile;
import org.commonplace.core.archive.JsonNode;
import org.commonplace.core.text.StoredHtml;
import org.commonplace.kit.UrlPaths;

/** The tables of a Ghost export that its posts refer to. It keeps only the fields that it names, and so no password hash and no key. */
final class GhostSite {
    private static final String PLACEHOLDER = "__GHOST_URL__";
    private static final int MAX_ROWS = 500_000;
    private static final Set<String> NOT_IMPORTED = Set.of("comments", "members", "subscribers", "snippets");
    private static final Map<String, List<String>> FIELDS = Map.of(
            "posts", List.of("slug"),
            "tags", List.of("name", "visibility"),
            "users", List.of("slug", "name", "email"),
            "posts_tags", List.of("tag_id", "sort_order"),
            "posts_authors", List.of("author_id", "sort_order"),
            "posts_meta", List.of("email_only", "feature_image_alt", "feature_image_caption"));

    /** The rows of each table, by their own id, or by their post's. */
    private final Map<String, List<JsonNode>> rows = new HashMap<>();

    private final Set<String> slugs = new HashSet<>();
    private final Set<String> unusedTables = new TreeSet<>();
    private final ArchiveIndex files;
    private final String url;
    private boolean hasPassword;
    private int rowCount;

    private GhostSite(ArchiveIndex files, String url) {
        this.files = files;
        this.url = url;
    }

    /** It reads the whole file, so a file that is cut short is refused before any post is imported. */
    static GhostSite read(ArchiveFile export, ArchiveIndex files, String url) {
        GhostSite site = new GhostSite(files, url);
        JsonFile.readRows(
                export,
                Stream.of(FIELDS.keySet(), NOT_IMPORTED, Set.of("settings"))
                        .flatMap(Set::stream)
                        .collect(toSet()),
                (table, row) -> {
                    if (++site.rowCount > MAX_ROWS) {
                        throw new Refusal.TooLarge(msg("{file} has more than {limit} rows", export.name(), MAX_ROWS));
                    }
                    site.add(table, row);
                });
        return site;
    }

    private void add(String table, JsonNode row) {
        if (NOT_IMPORTED.contains(table)) {
            unusedTables.add(table);
        } else if (table.equals("settings")) {
            hasPassword |= row.text("key").matches("is_private|isPrivate") && row.isTrue("value");
        } else if (table.equals("posts")) {
            slugs.add(row.text("slug"));
        } else {
            rows.computeIfAbsent(table + " " + row.text("post_id", "id"), key -> new ArrayList<>())
                    .add(row.only(requireNonNull(FIELDS.get(table))));
        }
    }

    /** Returns the rows of a table that have this id, or that belong to the post with this id, in their order. */
    Stream<JsonNode> rows(String table, String id) {
        return rows.getOrDefault(table + " " + id, List.of()).stream()
                .sorted(Comparator.comparing(row -> row.get("sort_order").integer()));
    }

    boolean hasPassword() {
        return hasPassword;
    }

    Set<String> unusedTables() {
        return unusedTables;
    }

    String url() {
        return url;
    }

    String resolvePlaceholder(String text) {
        return text.replace(PLACEHOLDER, url);
    }

    /** Returns the address on this site for a link to another post of the export. It leads there through the post's old address. */
    Optional<String> linkToPost(String address) {
        return pathOf(address)
                .filter(path -> slugs.contains(path.replaceFirst("/?([?#].*)?$", "")))
                .map(path -> StoredHtml.SITE_PREFIX + path);
    }

    /** Returns the file of a picture, in full size, if the archive has the site's {@code content} folder. */
    Optional<ArchiveFile> fileAt(String address) {
        return Optional.of(UrlPaths.decodeLeniently(address.replaceFirst("[?#].*", "")))
                .filter(path -> path.contains("content/images/"))
                .flatMap(path ->
                        files.find(path.replaceFirst("(?s).*?content/images/(size/\\w+/)?(format/\\w+/)?", "images/")))
                .map(ArchiveFile::markUsed);
    }

    private Optional<String> pathOf(String address) {
        return Optional.of(address)
                .filter(whole -> whole.startsWith(url + "/"))
                .map(whole -> whole.substring(url.length() + 1));
    }
}
