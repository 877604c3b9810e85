package org.commonplace.web.json;

import jakarta.ws.rs.core.EntityTag;
import java.util.List;
import java.util.function.LongPredicate;
import java.util.stream.Stream;
import org.commonplace.annotation.ExtensionApi;
import org.commonplace.core.entry.Entry;
import org.jspecify.annotations.Nullable;

/** Converts an entry's version to an {@code ETag}, and checks it against {@code If-Match} or a form field. */
@ExtensionApi
public final class Versions {

    /** The name is in lower case because Jersey would otherwise not find the header under a Turkish locale. */
    public static final String IF_MATCH = "if-match";

    private Versions() {}

    public static EntityTag tag(Entry entry) {
        return new EntityTag(String.valueOf(entry.version()));
    }

    /** Without the header, any version is accepted. Weak tags are accepted, because proxies weaken a tag when they compress. */
    public static LongPredicate accepted(@Nullable String ifMatch) {
        if (ifMatch == null || ifMatch.strip().equals("*")) {
            return version -> true;
        }
        List<String> tags = Stream.of(ifMatch.split(","))
                .map(tag -> tag.strip().replaceFirst("^W/", ""))
                .toList();
        return version -> tags.contains("\"" + version + "\"");
    }

    /** Accepts only the version in a form's field. A form always sends the version that it was opened with. */
    public static LongPredicate opened(String field) {
        return version -> field.equals(String.valueOf(version));
    }
}
