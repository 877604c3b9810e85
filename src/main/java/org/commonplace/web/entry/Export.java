package org.commonplace.web.entry;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.attribute.FileTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.commonplace.annotation.ExtensionApi;
import org.commonplace.core.account.Viewer;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.EntryRef;
import org.commonplace.core.media.Media;
import org.commonplace.core.text.ExternalNames;
import org.snakeyaml.engine.v2.api.Dump;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.schema.CoreSchema;

/** Lets a kind write one entry into a member's export. */
@ExtensionApi
public final class Export {
    private static final DumpSettings YAML = DumpSettings.builder()
            .setSchema(new CoreSchema())
            .setDefaultFlowStyle(FlowStyle.BLOCK)
            .setSplitLines(false)
            .build();
    private static final Pattern PICTURE = Pattern.compile(
            "(?<![^\\s(<\"'=])[^\\s()<>\"'=]{0,200}/media/([0-9a-f-]{36})/(?:display|thumbnail|original|video|download)(?:\\?key=[\\w-]+)?");

    private final ZipOutputStream zip;
    private final Entry entry;
    private final String url;
    private final Map<String, String> pictures;
    private final Supplier<String> words;
    private final List<String> groups;

    /** {@code pictures} maps the UUID of each of the member's pictures to its path in the zip. */
    Export(
            ZipOutputStream zip,
            Entry entry,
            String url,
            Map<String, String> pictures,
            Supplier<String> words,
            List<String> groups) {
        this.groups = groups;
        this.zip = zip;
        this.entry = entry;
        this.url = url;
        this.pictures = pictures;
        this.words = words;
    }

    static byte[] document(Map<String, ?> frontMatter, String body) {
        return ("---\n" + new Dump(YAML).dumpToString(frontMatter) + "---\n\n" + body).getBytes(UTF_8);
    }

    public Entry entry() {
        return entry;
    }

    public Viewer author() {
        return Viewer.of(entry.author());
    }

    public EntryRef ref() {
        return EntryRef.any(entry.id(), null);
    }

    public String url() {
        return url;
    }

    /** Returns the entry's plain text, as indexed for search. */
    public String words() {
        return words.get();
    }

    /** Returns the path of the original picture, relative to a file that {@link #markdown} or {@link #file} writes. */
    public String picture(Media media) {
        return "../" + pictures.getOrDefault(media.uuid().toString(), "");
    }

    /** Writes a Markdown file with the common front matter and the kind's own. URLs of the author's pictures become paths in the zip. */
    public void markdown(Map<String, ?> own, String body) throws IOException {
        Map<String, Object> head = new LinkedHashMap<>();
        head.put("title", entry.title());
        head.put(
                "date",
                requireNonNullElse(entry.publishedAt(), entry.createdAt()).toString());
        head.put("lastmod", entry.updatedAt().toString());
        head.put("draft", entry.publishedAt() == null);
        head.put("visibility", ExternalNames.of(entry.visibility()));
        if (!groups.isEmpty()) {
            head.put("groups", groups);
        }
        head.put("tags", entry.tags());
        head.putAll(new TreeMap<>(own));
        head.put(
                "commonplace",
                new TreeMap<>(Map.of("kind", entry.kind(), "uuid", entry.uuid().toString(), "url", url)));
        file(
                ".md",
                document(
                        head,
                        PICTURE.matcher(body)
                                .replaceAll(address -> Matcher.quoteReplacement(
                                        pictures.containsKey(address.group(1))
                                                ? "../" + pictures.get(address.group(1))
                                                : address.group()))));
    }

    /** Writes a file. The ending is appended to the entry's base name: {@code .json}, or {@code /notes.txt} for a file in a folder. */
    public void file(String ending, byte[] content) throws IOException {
        String stem = Stream.of(entry.date().toString().substring(0, 10), entry.slug(), String.valueOf(entry.id()))
                .filter(part -> !part.isEmpty())
                .collect(joining("-"));
        ZipEntry file = new ZipEntry(entry.kind() + "s/" + stem + ending);
        file.setLastModifiedTime(FileTime.from(entry.updatedAt()));
        zip.putNextEntry(file);
        zip.write(content);
    }
}
