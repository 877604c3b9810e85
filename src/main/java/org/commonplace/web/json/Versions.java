package org.commonplace.web.json;

import jakarta.ws.rs.core.EntityTag;
import java.util.List;
import java.util.function.LongPredicate;
import java.util.stream.Stream;
import org.commonplace.core.entry.Entry;
import org.jspecify.annotations.Nullable;

/** An entry's version as {@code ETag} and {@code If-Match} spell it. */
public final class Versions {

    /** In lower case, or Jersey on a machine set to Turkish would never find it. */
    public static final String IF_MATCH = "if-match";

    private Versions() {}

    public static EntityTag tag(Entry entry) {
        return new EntityTag(String.valueOf(entry.version()));
    }

    /** Without the header any version will do. A weak tag counts, because proxies weaken a tag when they compress. */
    public static LongPredicate accepted(@Nullable String ifMatch) {
        if (ifMatch == null || ifMatch.strip().equals("*")) {
            return version -> true;
        }
        List<String> tags = Stream.of(ifMatch.split(","))
                .map(tag -> tag.strip().replaceFirst("^W/", ""))
                .toList();
        return version -> tags.contains("\"" + version + "\"");
    }

    /** From a form, which always names the version that it was opened on. */
    public static LongPredicate opened(String field) {
        return version -> field.equals(String.valueOf(version));
    }
}
