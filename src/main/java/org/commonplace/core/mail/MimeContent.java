package org.commonplace.core.mail;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.activation.DataHandler;
import jakarta.mail.MessagingException;
import jakarta.mail.Part;
import jakarta.mail.internet.MimeBodyPart;
import jakarta.mail.internet.MimeMessage;
import jakarta.mail.internet.MimeMultipart;
import jakarta.mail.util.ByteArrayDataSource;
import java.nio.file.Files;
import org.commonplace.core.Disk;

/** Writes an email's text, HTML and pictures into a MIME message. */
final class MimeContent {
    private MimeContent() {}

    static void write(Email email, MimeMessage message) throws MessagingException {
        if (email.unsubscribeUrl().isPresent()) {
            message.setHeader("List-Unsubscribe", "<" + email.unsubscribeUrl().get() + ">");
            message.setHeader("List-Unsubscribe-Post", "List-Unsubscribe=One-Click");
        }
        if (email.html().isEmpty()) {
            message.setText(email.text(), UTF_8.name());
            return;
        }
        MimeBodyPart rich = new MimeBodyPart();
        rich.setContent(related(email.html().get()));
        message.setContent(new MimeMultipart("alternative", text(email.text(), "plain"), rich));
    }

    private static MimeMultipart related(Email.Html html) throws MessagingException {
        MimeMultipart parts = new MimeMultipart("related; type=\"text/html\"", text(html.markup(), "html"));
        for (Email.Picture picture : html.pictures()) {
            MimeBodyPart part = new MimeBodyPart();
            part.setDataHandler(new DataHandler(
                    new ByteArrayDataSource(Disk.call(() -> Files.readAllBytes(picture.file())), picture.mediaType())));
            part.setContentID("<" + picture.id() + ">");
            part.setDisposition(Part.INLINE);
            parts.addBodyPart(part);
        }
        return parts;
    }

    private static MimeBodyPart text(String text, String subtype) throws MessagingException {
        MimeBodyPart part = new MimeBodyPart();
        part.setText(text, UTF_8.name(), subtype);
        return part;
    }
}
