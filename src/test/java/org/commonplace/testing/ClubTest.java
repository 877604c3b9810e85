package org.commonplace.testing;

import java.nio.file.Path;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.parallel.ResourceLock;

/** Tests that share one site with both extensions and a mail server, under {@code /club} behind a TLS proxy, with blueprints moved about. */
@ExtendWith(ClubTest.Start.class)
@ResourceLock("club")
public abstract class ClubTest {
    public static final String PUBLIC_URL = "https://example.org/club";

    protected Site site;
    protected MailServer mail;

    /** Its data directory. */
    protected Path data;

    protected MockGitHub gitHub;

    protected Cli cli() {
        return Cli.at(site, data);
    }

    public static Deployment deployment(Path directory) {
        return new Deployment(directory)
                .extendedBy("guestbook", "lab")
                .with("CONTEXT_PATH", "/club")
                .with("PUBLIC_URL", PUBLIC_URL)
                .with("TRUSTED_PROXIES", "127.0.0.1")
                .with("LIMIT_FAILED_SIGN_INS", "3")
                .with("FETCH_ALLOW", "127.0.0.1")
                .with("BLUEPRINTS", "blog,timeline,photos,recipes,snippets,projects,guestbook,greeter,outer")
                .with("LIMIT_QUOTA", "1MB")
                .with("BLUEPRINT_PHOTOS_PREFIX", "/gallery")
                .with("BLUEPRINT_BLOG_PREFIX", "/journal")
                .with("BLUEPRINT_OUTER_SUBDOMAIN", "lab");
    }

    static class Start implements BeforeEachCallback {
        private record Running(ServerProcess server, Site site, MailServer mail, MockGitHub gitHub, Path data)
                implements AutoCloseable {
            @Override
            public void close() {
                server.close();
                mail.close();
                gitHub.close();
            }
        }

        @Override
        public void beforeEach(ExtensionContext context) {
            Running running = context.getRoot()
                    .getStore(ExtensionContext.Namespace.GLOBAL)
                    .getOrComputeIfAbsent(Running.class, type -> start(), Running.class);
            ClubTest test = (ClubTest) context.getRequiredTestInstance();
            test.site = running.site();
            test.mail = running.mail();
            test.data = running.data();
            test.gitHub = running.gitHub();
        }

        private static Running start() {
            MailServer mail = new MailServer().start();
            MockGitHub gitHub = new MockGitHub();
            Path directory = Build.scratch("club");
            ServerProcess server = mail.serve(deployment(directory))
                    .with("GITHUB_URL", gitHub.address())
                    .with("GITHUB_TOKEN", MockGitHub.TOKEN)
                    .start();
            return new Running(server, server.awaitReady().at(PUBLIC_URL), mail, gitHub, directory.resolve("data"));
        }
    }
}
