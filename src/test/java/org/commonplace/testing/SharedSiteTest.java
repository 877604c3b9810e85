package org.commonplace.testing;

import java.nio.file.Path;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Base class for tests that share a server, a mail server, and mocks of GitHub and of an OpenID provider. A subclass configures the server. */
@ExtendWith(SharedSiteTest.StartServerExtension.class)
public abstract class SharedSiteTest {
    protected Site site;
    protected ServerProcess server;
    protected MockMailServer mail;
    protected MockGitHub gitHub;
    protected MockOidcProvider provider;

    /** The server's data directory. */
    protected Path data;

    protected abstract String name();

    protected abstract TestDeployment createDeployment(Path directory);

    /** Returns the site with the base URL that its visitors use. */
    protected Site publicSite(Site local) {
        return local;
    }

    protected CliRunner cli() {
        return CliRunner.local(site, data);
    }

    static class StartServerExtension implements BeforeEachCallback {
        private record RunningSite(
                ServerProcess server,
                Site site,
                MockMailServer mail,
                MockGitHub gitHub,
                MockOidcProvider provider,
                Path data)
                implements AutoCloseable {
            @Override
            public void close() {
                server.close();
                mail.close();
                gitHub.close();
                provider.close();
            }
        }

        @Override
        public void beforeEach(ExtensionContext context) {
            SharedSiteTest test = (SharedSiteTest) context.getRequiredTestInstance();
            RunningSite running = context.getRoot()
                    .getStore(ExtensionContext.Namespace.GLOBAL)
                    .getOrComputeIfAbsent(test.name(), name -> start(test), RunningSite.class);
            test.site = running.site();
            test.server = running.server();
            test.mail = running.mail();
            test.data = running.data();
            test.gitHub = running.gitHub();
            test.provider = running.provider();
        }

        private static RunningSite start(SharedSiteTest test) {
            MockMailServer mail = new MockMailServer().start();
            MockGitHub gitHub = new MockGitHub();
            MockOidcProvider provider = new MockOidcProvider();
            Path directory = BuildSupport.scratchDirectory(test.name());
            ServerProcess server = provider.configure(mail.configure(test.createDeployment(directory)))
                    .with("GITHUB_URL", gitHub.address())
                    .with("GITHUB_TOKEN", MockGitHub.TOKEN)
                    .start();
            return new RunningSite(
                    server, test.publicSite(server.awaitReady()), mail, gitHub, provider, directory.resolve("data"));
        }
    }
}
