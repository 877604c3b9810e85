package org.commonplace.blueprints.notifications;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import org.commonplace.testing.MockMailServer;
import org.commonplace.testing.Ports;
import org.commonplace.testing.QueryCounts;
import org.commonplace.testing.ServerProcess;
import org.commonplace.testing.Site;
import org.commonplace.testing.TestDeployment;
import org.commonplace.testing.TestMember;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tests what takes a week or a thousand members, by changing the database between two starts. */
@Tag("restart")
@Tag("database")
class LargePrivateSiteIT {
    private static final int SUBSCRIBERS = 1000;

    @Test
    void aDueDigestIsSentOnceAndAThousandMembersCostTheAuthorNothing(@TempDir Path directory) throws Exception {
        try (MockMailServer mail = new MockMailServer().start()) {
            int port = Ports.free();
            TestDeployment deployment = mail.configure(new TestDeployment(directory))
                    .with("PRIVACY", "private")
                    .with("PORT", String.valueOf(port))
                    .with("PUBLIC_URL", "http://127.0.0.1:" + port);
            TestMember reader;
            int queriesWithOneSubscriber;
            try (ServerProcess server = deployment.start()) {
                Site site = server.awaitReady();
                site.anonymous().get("/api/v2/posts").expect(401);
                reader = mail.confirmedMember(site);
                queriesWithOneSubscriber = QueryCounts.queries(site.admin().publishPost(Map.of()));
            }
            makeDigestsDue(deployment);
            addSubscribers(deployment);

            try (ServerProcess server = deployment.with("PRIVACY", "").start()) {
                Site site = server.awaitReady();
                site.anonymous().get("/api/v2/posts").expect(401);
                mail.await(reader.email(), "1 new entry");
                TestMember author = site.admin();
                author.api().get("/api/v2/posts").expect(200);
                assertThat(QueryCounts.queries(author.publishPost(Map.of())))
                        .isLessThanOrEqualTo(queriesWithOneSubscriber);
                awaitEarlierJobs(site, mail);
                server.kill();
            }
            assertThat(
                            deployment.query(
                                    "select count(*) from notifications n join users u on u.id = n.recipient_id where u.password_hash = ''"))
                    .isEqualTo(String.valueOf(SUBSCRIBERS));
            deployment.query("delete from entries where id = (select max(id) from entries)");
            deployment.query("update digest_subscriptions set due_at = sent_through");
            deployment.query("update jobs set run_at = created_at");

            try (ServerProcess server = deployment.start()) {
                awaitEarlierJobs(server.awaitReady(), mail);
                awaitEarlierJobs(server.awaitReady(), mail);
            }
            assertThat(deployment.query("select count(*) from digest_subscriptions where due_at < current_timestamp"))
                    .isEqualTo("0");
            assertThat(mail.receivedBy(reader.email(), "new entr")).hasSize(1);
        }
    }

    /** A node runs jobs in order, so this email arrives after those that were queued before it. */
    private static void awaitEarlierJobs(Site site, MockMailServer mail) {
        mail.await(site.newMember().email(), "Confirm");
    }

    private static void makeDigestsDue(TestDeployment deployment) {
        deployment.query(
                "update entries set published_at = published_at - interval '1' hour, listed_at = listed_at - interval '1' hour");
        deployment.query(
                "update digest_subscriptions set sent_through = sent_through - interval '7' day, due_at = sent_through");
        deployment.query("update jobs set run_at = created_at");
    }

    private static void addSubscribers(TestDeployment deployment) {
        deployment.query(
                "insert into users (username, username_key, email, email_key, email_verified, password_hash, display_name, bio, admin, disabled, created_at) values "
                        + IntStream.range(0, SUBSCRIBERS)
                                .mapToObj(i ->
                                        "('s%1$d', 's%1$d', 's%1$d@example.org', 's%1$d@example.org', true, '', '', '', false, false, current_timestamp)"
                                                .formatted(i))
                                .collect(joining(", ")));
        deployment.query(
                "insert into notification_choices (user_id, topic, site, mail) select id, 'PUBLICATION', true, false from users where password_hash = ''");
    }
}
