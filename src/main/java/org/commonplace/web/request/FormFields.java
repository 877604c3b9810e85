package org.commonplace.web.request;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStream;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.commonplace.core.Disk;
import org.commonplace.core.crypto.Secrets;
import org.commonplace.core.media.Upload;
import org.commonplace.core.text.ExternalNames;

/** The text fields and files of a form. Each name maps to all of its values, in the order in which they were sent. */
public record FormFields(Map<String, List<String>> texts, Map<String, List<Upload>> files) {
    public static final FormFields NONE = new FormFields(Map.of(), Map.of());

    /** Returns all values of a field, with the CRLF line endings that browsers send converted to LF. */
    public List<String> all(String name) {
        return texts.getOrDefault(name, List.of()).stream()
                .map(value -> value.replace("\r\n", "\n"))
                .toList();
    }

    /** Returns the value of a field, or its last value if the field is repeated. */
    public Optional<String> last(String name) {
        return all(name).stream().reduce((earlier, later) -> later);
    }

    /** Fills a record whose components are strings, checkboxes, lists of strings, lists of uploads, or other such records. */
    public <T> T bind(Class<T> type) {
        return RecordFactory.build(
                type, Stream.of(type.getRecordComponents()).map(this::valueOf).toArray());
    }

    private Object valueOf(RecordComponent component) {
        if (component.getType().isRecord()) {
            return bind(component.getType());
        }
        String name = ExternalNames.snakeCase(component.getName());
        if (component.getType() == List.class) {
            return GenericTypes.lastArgument(component.getGenericType()) == Upload.class
                    ? files.getOrDefault(name, List.of())
                    : all(name);
        }
        String value = last(name).orElse("");
        return component.getType() == boolean.class ? (Object) !value.isEmpty() : value;
    }

    /** Returns a hash that is the same for two forms only if their texts and files are the same. */
    public String digest() {
        MessageDigest digest = Secrets.sha256();
        Consumer<String> add = text -> digest.update((text + "\0").getBytes(UTF_8));
        new TreeMap<>(texts)
                .forEach((name, values) ->
                        values.forEach(value -> List.of(name, value).forEach(add)));
        new TreeMap<>(files)
                .forEach((name, uploads) -> uploads.forEach(upload -> {
                    List.of(name, upload.name(), String.valueOf(upload.size())).forEach(add);
                    Disk.call(() ->
                            Files.copy(upload.file(), new DigestOutputStream(OutputStream.nullOutputStream(), digest)));
                }));
        return HexFormat.of().formatHex(digest.digest());
    }
}
