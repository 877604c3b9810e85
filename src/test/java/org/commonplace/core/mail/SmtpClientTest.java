package org.commonplace.core.mail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.hc.core5.ssl.SSLContexts;
import org.commonplace.core.settings.MailSettings;
import org.commonplace.testing.MockRefusingMailServer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SmtpClientTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            AUTH | 535 5.7.8 Wrong password                    | SESSION
            MAIL | 530 5.7.0 Authentication required           | SITE
            MAIL | 553 Not your address                        | SITE
            MAIL | 550 5.1.0 Sender rejected                   | SITE
            RCPT | 554 5.7.1 Access denied                     | SITE
            RCPT | 550 Relay not permitted                     | SITE
            RCPT | 504 5.5.2 Helo command rejected             | SITE
            DATA | 554 No                                      | SITE
            .    | 554 Message rejected: address not verified  | SITE
            .    | 550 5.4.5 Daily quota exceeded              | SITE
            RCPT | 550 5.1.1 Unknown user                      | MESSAGE
            RCPT | 550 No such mailbox                         | MESSAGE
            .    | 552 Too large                               | MESSAGE
            .    | 554 5.6.0 Bad content                       | MESSAGE
            """)
    void a5xxReplyIsPermanent(String command, String reply, SmtpRefusal.Scope scope) throws IOException {
        try (MockRefusingMailServer server = new MockRefusingMailServer(0, Map.of(command, reply))) {
            assertThat(send(server, "example.org")).contains(new SmtpRefusal(scope, reply));
        }
    }

    @Test
    void aRefusedConnectionAndAReplyOfSeveralLinesArePermanent() throws IOException {
        for (Map<String, String> replies : List.of(
                Map.of("CONNECT", "554 No service"),
                Map.of("EHLO", "550 Go away", "HELO", "550 Go away"),
                Map.of("AUTH", "535-5.7.8 Not accepted\r\n535 5.7.8 See the help"))) {
            try (MockRefusingMailServer server = new MockRefusingMailServer(0, replies)) {
                assertThat(send(server, "example.org").map(SmtpRefusal::scope)).contains(SmtpRefusal.Scope.SESSION);
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            CONNECT | 421 Busy
            AUTH    | 454 4.7.0 Try later
            MAIL    | 451 Over 500 emails
            RCPT    | 450 4.2.0 Greylisted
            RCPT    | 552 Mailbox full
            .       | 451 4.3.0 Try later
            """)
    void otherFailuresAreTemporary(String command, String reply) throws IOException {
        try (MockRefusingMailServer server = new MockRefusingMailServer(0, Map.of(command, reply))) {
            assertThatIllegalStateException().isThrownBy(() -> send(server, "example.org"));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "club.example.org, club.example.org",
        "example.org., example.org",
        "192.0.2.7, [192.0.2.7]",
        "[2001:db8::7], [IPv6:2001:db8::7]",
        "localhost, [127.0.0.1]"
    })
    void theClientNamesItselfWithADomainOrAnAddressLiteral(String siteHost, String name) throws IOException {
        try (MockRefusingMailServer server = new MockRefusingMailServer(0, Map.of())) {
            assertThat(send(server, siteHost)).isEmpty();
            assertThat(server.commands()).startsWith("EHLO " + name);
        }
    }

    private static Optional<SmtpRefusal> send(MockRefusingMailServer server, String siteHost) {
        MailSettings settings =
                new MailSettings(false, "127.0.0.1", server.port(), "site", "sample", "site@example.org");
        return new SmtpClient(settings, siteHost, SSLContexts.createDefault())
                .send(new Email("reader@example.org", "Subject", "Text"));
    }
}
