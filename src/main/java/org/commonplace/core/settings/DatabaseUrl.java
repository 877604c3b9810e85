package org.commonplace.core.settings;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonplace.annotation.ExtensionApi;
import org.jspecify.annotations.Nullable;

/** A JDBC URL, with the user and password from the setting. Each of the two is empty if it was not given. */
@ExtensionApi
public record DatabaseUrl(String jdbc, String user, String password) {
    static final String FORMS = "jdbc:postgresql://host/db?user=…&password=… or postgresql://user:password@host/db";

    private static final String ROOT_FILE = "sslrootcert=";
    private static final Pattern LIBPQ = Pattern.compile(
            "postgres(?:ql)?://(?:(?<user>[^:@/]*)(?::(?<password>.*))?@)?(?<rest>[^@/]+/[^@/?]+(?:\\?.*)?)");

    /** The JDBC driver has other names for these parameters of libpq, and silently ignores a name that it does not know. */
    private static final Map<String, String> JDBC_NAMES = Map.of(
            "application_name", "ApplicationName",
            "channel_binding", "channelBinding",
            "gssencmode", "gssEncMode",
            "krbsrvname", "kerberosServerName",
            "require_auth", "requireAuth",
            "sslnegotiation", "sslNegotiation");

    /** The site closes H2 itself, after the last request. The lock timeout lets concurrent writers to one row wait for each other. */
    private static final String H2_OPTIONS = ";DB_CLOSE_DELAY=-1;DB_CLOSE_ON_EXIT=FALSE;LOCK_TIMEOUT=15000";

    static DatabaseUrl parse(String text) {
        if (text.matches("jdbc:postgresql://[^@/]+/.+")) {
            return new DatabaseUrl(text, "", "");
        }
        Matcher url = LIBPQ.matcher(text);
        SettingSource.require(url.matches());
        return new DatabaseUrl(
                "jdbc:postgresql://" + withJdbcParameters(url.group("rest")),
                decode(url.group("user")),
                decode(url.group("password")));
    }

    private static String withJdbcParameters(String address) {
        int query = address.indexOf('?') + 1;
        if (query == 0) {
            return address;
        }
        List<String> parameters = List.of(address.substring(query).split("&", -1));
        boolean hasRootFile = parameters.stream()
                .filter(parameter -> parameter.startsWith(ROOT_FILE))
                .anyMatch(parameter -> Files.isRegularFile(Path.of(decode(parameter.substring(ROOT_FILE.length())))));
        return parameters.stream()
                // In this mode libpq checks the certificate if it has a root file, but the JDBC driver never does.
                .map(parameter -> hasRootFile && parameter.equals("sslmode=require") ? "sslmode=verify-ca" : parameter)
                .map(DatabaseUrl::toJdbc)
                .collect(joining("&", address.substring(0, query), ""));
    }

    private static String toJdbc(String parameter) {
        String[] parts = parameter.split("=", 2);
        if (parts.length < 2) {
            return parameter;
        }
        String value = parts[1];
        return switch (parts[0]) {
            case "connect_timeout" -> "connectTimeout=" + value + "&loginTimeout=" + value;
            case "keepalives" -> "tcpKeepAlive=" + !value.equals("0");
            case "load_balance_hosts" -> "loadBalanceHosts=" + value.equals("random");
            case "target_session_attrs" ->
                "targetServerType="
                        + switch (value) {
                            case "read-write" -> "primary";
                            case "read-only", "standby" -> "secondary";
                            case "prefer-standby" -> "preferSecondary";
                            default -> value;
                        };
            default -> JDBC_NAMES.getOrDefault(parts[0], parts[0]) + "=" + value;
        };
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
