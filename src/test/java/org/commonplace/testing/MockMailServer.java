package org.commonplace.testing;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import jakarta.mail.MessagingException;
import jakarta.mail.Multipart;
import jakarta.mail.Part;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** A GreenMail SMTP server on loopback that requires a password. It can be stopped and started again on the same port. */
public final class MockMailServer implements AutoCloseable {
    private final int port = Ports.free();
    private GreenMail server;

    public record ReceivedEmail(String from, String subject, String text, MimeMessage message) {
        /** Returns the first URL in the text. */
        public String link() {
            return Pattern.compile("https?://\\S+")
                    .matcher(text)
                    .results()
                    .findFirst()
                    .orElseThrow()
                    .group();
        }
    }

    public MockMailServer start() {
        ServerSetup setup = new ServerSetup(port, "127.0.0.1", ServerSetup.PROTOCOL_SMTP);
        setup.setServerStartupTimeout(30_000);
        server = new GreenMail(setup);
        server.setUser("site@example.org", "site@example.org", "sample p@ss");
        server.start();
        return this;
    }

    public int port() {
        return port;
    }

    public TestDeployment configure(TestDeployment deployment) {
        return deployment
                .with("SMTP_URL", "smtp://site%40example.org:sample%20p%40ss@127.0.0.1:" + port)
                .with("MAIL_FROM", "Sample Café <site@example.org>");
    }

    /** Returns the emails to this address whose subject contains the text, among those received since the last start. */
    public List<ReceivedEmail> receivedBy(String address, String subject) {
        List<ReceivedEmail> found = new ArrayList<>();
        try {
            for (MimeMessage message : server.getReceivedMessages()) {
                if (message.getHeader("To", "").equalsIgnoreCase(address)
                        && message.getSubject().contains(subject)) {
                    String from = ((InternetAddress) message.getFrom()[0]).toUnicodeString();
                    Part text = message.getContent() instanceof Multipart versions ? versions.getBodyPart(0) : message;
                    found.add(new ReceivedEmail(from, message.getSubject(), (String) text.getContent(), message));
                }
            }
        } catch (MessagingException | IOException e) {
            throw new IllegalStateException(e);
        }
        return found;
    }

    public ReceivedEmail await(String address, String subject) {
        Await.until(
                "'" + subject + "' reaches " + address,
                () -> !receivedBy(address, subject).isEmpty());
        return receivedBy(address, subject).get(0);
    }

    /** Creates a member and confirms their email address. */
    public TestMember confirmedMember(Site site) {
        TestMember member = site.newMember();
        site.anonymous()
                .get(await(member.email(), "Confirm").link())
                .submit(Map.of())
                .expect(303);
        return member;
    }

    @Override
    public void close() {
        if (server != null) {
            server.stop();
        }
    }
}
