package org.commonplace.core.settings;

import java.net.URL;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonplace.annotation.ExtensionApi;

/** The SMTP server and the sender. The user is empty for a server that asks for no password. */
@ExtensionApi
public record MailSettings(boolean implicitTls, String host, int port, String user, String password, String from) {
    private static final Pattern URL = Pattern.compile(
            "smtp(?<tls>s)?://(?:(?<user>[^:/]*)(?::(?<password>.*))?@)?(?<host>[\\w.-]+|\\[[0-9a-fA-F:]+])(?::(?<port>\\d{1,5}))?/?");

    static Optional<MailSettings> read(SettingSource source) {
        Optional<String> from = source.matching("MAIL_FROM", "an e-mail address", "[^@\\r\\n]+@[^@\\s]+");
        Optional<MailSettings> mail = source.parsed(
                "SMTP_URL", "smtp://user:password@host:port or smtps://…", text -> parse(text, from.orElse("")));
        if (mail.isPresent() && from.isEmpty()) {
            throw new SetupException(
                    "COMMONPLACE_MAIL_FROM is missing: COMMONPLACE_SMTP_URL needs the sender's e-mail address.");
        }
        if (mail.isPresent() && source.text("PUBLIC_URL").isEmpty()) {
            throw new SetupException(
                    "COMMONPLACE_PUBLIC_URL is missing: COMMONPLACE_SMTP_URL needs the site's address for the links in mail.");
        }
        return mail;
    }

    private static MailSettings parse(String text, String from) {
        Matcher url = URL.matcher(text);
        SettingSource.require(url.matches());
        boolean tls = url.group("tls") != null;
        String user = DatabaseUrl.decode(url.group("user"));
        int plainPort = user.isEmpty() ? 25 : 587;
        int usualPort = tls ? 465 : plainPort;
        int port = url.group("port") == null ? usualPort : Integer.parseInt(url.group("port"));
        SettingSource.require(port >= 1 && port <= 65_535);
        return new MailSettings(
                tls,
                url.group("host").replaceAll("[\\[\\]]", ""),
                port,
                user,
                DatabaseUrl.decode(url.group("password")),
                from);
    }

    /** A relay on this machine needs no TLS, and rarely has a valid certificate. */
    public boolean isLocal() {
        return host.matches("(?i)localhost|127(\\.\\d+){3}|::1");
    }

    /** STARTTLS is required whenever a password would otherwise cross the network unencrypted. */
    public boolean needsStartTls() {
        return !implicitTls && !user.isEmpty() && !isLocal();
    }

    /** Leaves out the password. */
    @Override
    public String toString() {
        return host + ":" + port;
    }
}
