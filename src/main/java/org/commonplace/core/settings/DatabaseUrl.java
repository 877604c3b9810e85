package org.commonplace.core.settings;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonplace.annotation.ExtensionApi;
import org.jspecify.annotations.Nullable;

/** A JDBC URL, with the user and password from the setting. Each of the two is empty if it was not given. */
@ExtensionApi
public record DatabaseUrl(String jdbc, String user, String password) {
    static final String FORMS = "jdbc:postgresql://host/db?user=…&password=… or postgresql://user:password@host/db";

    private static final Pattern LIBPQ = Pattern.compile(
            "postgres(?:ql)?://(?:(?<user>[^:@/]*)(?::(?<password>.*))?@)?(?<rest>[^@/]+/[^@/?]+(?:\\?.*)?)");

    /** The site closes H2 itself, after the last request. The lock timeout lets concurrent writers to one row wait for each other. */
    private static final String H2_OPTIONS = ";DB_CLOSE_DELAY=-1;DB_CLOSE_ON_EXIT=FALSE;LOCK_TIMEOUT=15000";

    static DatabaseUrl parse(String text) {
        if (text.matches("jdbc:postgresql://[^@/]+/.+")) {
            return new DatabaseUrl(text, "", "");
        }
        Matcher url = LIBPQ.matcher(text);
        SettingSource.require(url.matches());
        return new DatabaseUrl(
                "jdbc:postgresql://" + url.group("rest"), decode(url.group("user")), decode(url.group("password")));
    }

    /** Without {@code WRITE_DELAY=0} a killed process loses commits. The retention and analyze options rely on {@code H2Maintenance}. */
    static DatabaseUrl embedded(Path data) {
        return new DatabaseUrl(
                "jdbc:h2:file:" + data.resolve("commonplace") + H2_OPTIONS
                        + ";WRITE_DELAY=0;RETENTION_TIME=3000;ANALYZE_AUTO=0;TRACE_LEVEL_FILE=0",
                "sa",
                "");
    }

    static DatabaseUrl inMemory() {
        return new DatabaseUrl("jdbc:h2:mem:commonplace" + H2_OPTIONS, "sa", "");
    }

    static String decode(@Nullable String text) {
        return text == null ? "" : URLDecoder.decode(text.replace("+", "%2B"), UTF_8);
    }

    public boolean isH2() {
        return jdbc.startsWith("jdbc:h2:");
    }

    public boolean isInMemory() {
        return jdbc.startsWith("jdbc:h2:mem:");
    }

    /** Omits the URL's parameters, which may contain a password, so that the result is safe to log. */
    @Override
    public String toString() {
        return jdbc.replaceFirst("[?;].*", "");
    }
}
