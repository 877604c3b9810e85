package org.commonplace.testing;

import java.nio.file.Path;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Base class for tests that share a server, a mail server and a GitHub mock. A subclass configures the server. */
@ExtendWith(SharedSiteTest.Start.class)
public abstract class SharedSiteTest {
    protected Site site;
    protected ServerProcess server;
    protected MailServer mail;
    protected MockGitHub gitHub;

    /** The server's data directory. */
    protected Path data;

    protected abstract String name();

    protected abstract Deployment createDeployment(Path directory);

    /** Returns the site with the base URL that its visitors use. */
    protected Site publicSite(Site local) {
        return local;
    }

    protected Cli cli() {
        return Cli.local(site, data);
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
            SharedSiteTest test = (SharedSiteTest) context.getRequiredTestInstance();
            Running running = context.getRoot()
                    .getStore(ExtensionContext.Namespace.GLOBAL)
                    .getOrComputeIfAbsent(test.name(), name -> start(test), Running.class);
            test.site = running.site();
            test.server = running.server();
            test.mail = running.mail();
            test.data = running.data();
            test.gitHub = running.gitHub();
        }

        private static Running start(SharedSiteTest test) {
            MailServer mail = new MailServer().start();
            MockGitHub gitHub = new MockGitHub();
            Path directory = Build.scratchDirectory(test.name());
            ServerProcess server = mail.configure(test.createDeployment(directory))
                    .with("GITHUB_URL", gitHub.address())
                    .with("GITHUB_TOKEN", MockGitHub.TOKEN)
                    .start();
            return new Running(server, test.publicSite(server.awaitReady()), mail, gitHub, directory.resolve("data"));
        }
    }
}
