package org.commonplace.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.commonplace.core.settings.DatabaseUrl;
import org.commonplace.core.settings.SetupException;

/** Configures and starts the built WAR with a test's own extensions and settings, on the server and database selected for this run. */
public final class TestDeployment {
    private final Path directory;
    private final Map<String, String> settings = new HashMap<>(Site.SETTINGS);
    private List<String> extensions = List.of();
    private JvmConfig jvm = AppServer.SELECTED.jvm();

    /** Every start of this deployment uses the same port and the same data. */
    public TestDeployment(Path directory) {
        this.directory = directory;
        settings.put("PORT", String.valueOf(Ports.free()));
        settings.put("DATA", directory.resolve("data").toString());
        if (AppServer.SELECTED == AppServer.PAYARA6 && Boolean.getBoolean("test.startup.cache")) {
            settings.put("CACHE", SharedStartupCache.directory().toString());
        }
        if (PostgresCluster.isSelected()) {
            settings.put("DATABASE_URL", PostgresCluster.shared().newDatabase());
        }
    }

    public TestDeployment withExtensions(String... names) {
        extensions = List.of(names);
        return this;
    }

    public TestDeployment with(String setting, String value) {
        settings.put(setting, value);
        return this;
    }

    /** Uses another JDK and turns the start-up cache off, because that JDK would replace the archive in the shared cache. */
    public TestDeployment withJdk(Path jdk) {
        jvm = jvm.withHome(jdk);
        return with("CACHE", "off");
    }

    /** Gives the server another {@code PATH}. */
    public TestDeployment withSearchPath(Path folder) {
        return with("PATH", folder.toString());
    }

    public TestDeployment withJvmOption(String option) {
        jvm = jvm.with(option);
        return this;
    }

    /** Enables only these comma-separated blueprints, in addition to those that are always on. */
    public TestDeployment withOnlyBlueprints(String blueprints) {
        return with("BLUEPRINTS", blueprints);
    }

    public ServerProcess start() {
        try {
            Path home = Files.createTempDirectory(directory, "server");
            Path war = Files.copy(BuildSupport.WAR, home.resolve("commonplace.war"));
            if (AppServer.SELECTED == AppServer.PAYARA6) {
                Path folder = Files.createDirectory(home.resolve("extensions"));
                for (String name : extensions) {
                    Files.copy(ExtensionJars.named(name), folder.resolve(name + ".jar"));
                }
                settings.put("EXTENSIONS", folder.toString());
            } else if (!extensions.isEmpty()) {
                ExtensionJars.addTo(war, extensions);
            }
            return new ServerProcess(AppServer.SELECTED.command(war, home, settings, jvm), home, settings, jvm);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Asserts that the site fails to start, and returns the one log line that gives the reason. */
    public String expectStartFailure() {
        try (ServerProcess server = start()) {
            Await.until("the start is over", () -> server.hasFailed() || server.isHealthy());
            assertThat(server.isHealthy()).isFalse();
            if (AppServer.SELECTED == AppServer.PAYARA6) {
                assertThat(server.awaitExit()).isEqualTo(1);
                assertThat(server.log().lines().filter(line -> !line.startsWith("Data directory: ")))
                        .hasSize(1);
            }
            List<String> reasons = server.log()
                    .lines()
                    .filter(line -> line.contains(SetupException.HEADLINE))
                    .toList();
            assertThat(reasons).as(server::log).hasSize(1);
            return reasons.get(0);
        }
    }

    /** Runs SQL and returns the first column of the first row, or null if there is none. On H2 the site must be stopped. */
    public String query(String sql) {
        try (Connection connection = connect();
                Statement statement = connection.createStatement()) {
            return statement.execute(sql) && statement.getResultSet().next()
                    ? statement.getResultSet().getString(1)
                    : null;
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    public Connection connect() throws SQLException {
        DatabaseUrl url = SampleConfig.settings(settings).database();
        return DriverManager.getConnection(
                url.jdbc().replaceFirst(";.*", ";DB_CLOSE_DELAY=0"), url.user(), url.password());
    }
}
