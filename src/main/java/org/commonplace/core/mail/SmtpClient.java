package org.commonplace.core.mail;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.mail.Message;
import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.Transport;
import jakarta.mail.internet.AddressException;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.io.UnsupportedEncodingException;
import java.net.IDN;
import java.util.Optional;
import java.util.Properties;
import javax.net.ssl.SSLContext;
import org.commonplace.core.job.JobHandler;
import org.commonplace.core.settings.MailSettings;
import org.commonplace.core.settings.SetupException;
import org.commonplace.core.text.Texts;
import org.commonplace.core.tls.CertificateErrors;

/** Sends one email over its own SMTP connection. With TLS, the server's certificate is always verified. */
final class SmtpClient {
    private static final String TIMEOUT_MILLIS = "20000";

    private final MailSettings server;
    private final String siteHost;
    private final SSLContext tls;

    SmtpClient(MailSettings server, String siteHost, SSLContext tls) {
        this.server = server;
        this.siteHost = siteHost;
        this.tls = tls;
    }

    static InternetAddress sender(String from) {
        try {
            InternetAddress parsed = new InternetAddress(from, true);
            return new InternetAddress(parsed.getAddress(), parsed.getPersonal(), UTF_8.name());
        } catch (AddressException | UnsupportedEncodingException e) {
            throw new SetupException(
                    "COMMONPLACE_MAIL_FROM takes an e-mail address, or Our Club <club@example.org>, not '%s'."
                            .formatted(from),
                    e);
        }
    }

    /** Returns the server's refusal if that is permanent, and throws {@link IllegalStateException} for a temporary failure. */
    Optional<SmtpRefusal> send(Email email) {
        InternetAddress recipient = recipient(email.to());
        Session session = Session.getInstance(properties(recipient));
        boolean loggedIn = false;
        try (Transport transport = session.getTransport("smtp")) {
            MimeMessage message = new MimeMessage(session);
            message.setFrom(sender(server.from()));
            message.setRecipient(Message.RecipientType.TO, recipient);
            message.setSubject(Texts.printable(email.subject()), UTF_8.name());
            message.setHeader("Auto-Submitted", "auto-generated");
            MimeContent.write(email, message);
            message.saveChanges();
            boolean anonymous = server.user().isEmpty();
            transport.connect(
                    server.host(),
                    server.port(),
                    anonymous ? null : server.user(),
                    anonymous ? null : server.password());
            loggedIn = true;
            transport.sendMessage(message, message.getAllRecipients());
            return Optional.empty();
        } catch (MessagingException e) {
            return Optional.of(
                    SmtpRefusal.of(e, loggedIn).orElseThrow(() -> new IllegalStateException(describeFailure(e), e)));
        }
    }

    /** RFC 5321 allows only a fully qualified domain name or an address literal after {@code EHLO}. */
    private String clientName() {
        if (siteHost.startsWith("[")) {
            return "[IPv6:" + siteHost.substring(1);
        }
        if (siteHost.matches("[\\d.]+")) {
            return "[" + siteHost + "]";
        }
        String name = siteHost.replaceFirst("\\.$", "");
        return name.contains(".") ? name : "[127.0.0.1]";
    }

    private String describeFailure(MessagingException failure) {
        Throwable cause = failure.getCause();
        return CertificateErrors.describe(failure)
                .map(problem -> "The certificate of the mail server " + server.host() + " " + problem.ending())
                .orElse(failure.getMessage() + (cause == null ? "" : ": " + cause.getMessage()));
    }

    private static InternetAddress recipient(String email) {
        int domain = email.lastIndexOf('@') + 1;
        try {
            InternetAddress address = new InternetAddress();
            address.setAddress(email.substring(0, domain) + IDN.toASCII(email.substring(domain), IDN.ALLOW_UNASSIGNED));
            return address;
        } catch (IllegalArgumentException e) {
            throw new JobHandler.Hopeless("No mail server can have the name in " + email, e);
        }
    }

    private Properties properties(InternetAddress recipient) {
        Properties properties = new Properties();
        // These two properties avoid a lookup of the machine's host name, and keep that name out of the email.
        properties.setProperty("mail.from", sender(server.from()).getAddress());
        properties.setProperty("mail.smtp.localhost", clientName());
        properties.setProperty(
                "mail.mime.allowutf8", String.valueOf(!recipient.getAddress().matches("\\p{ASCII}*")));
        properties.setProperty("mail.smtp.ssl.enable", String.valueOf(server.implicitTls()));
        properties.setProperty("mail.smtp.starttls.enable", String.valueOf(!server.isLocal()));
        properties.setProperty("mail.smtp.starttls.required", String.valueOf(server.needsStartTls()));
        properties.setProperty("mail.smtp.ssl.checkserveridentity", "true");
        properties.put("mail.smtp.ssl.socketFactory", tls.getSocketFactory());
        // After a refused certificate, Jakarta Mail would otherwise try again with the server's default trust store.
        properties.setProperty("mail.smtp.socketFactory.fallback", "false");
        properties.setProperty("mail.smtp.connectiontimeout", TIMEOUT_MILLIS);
        properties.setProperty("mail.smtp.timeout", TIMEOUT_MILLIS);
        // The email counts as sent even if the server disconnects after accepting it.
        properties.setProperty("mail.smtp.quitwait", "false");
        return properties;
    }
}
