package org.commonplace.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** How each server is started on loopback, as docs/deployment.md has it. {@code -Dtest.server} chooses one. */
public enum Server {
    PAYARA6 {
        @Override
        List<String> command(Path war, Path home, Map<String, String> settings) throws IOException {
            Path dist = home.resolve("dist");
            Build.copy(Build.DIST, dist);
            Files.move(war, dist.resolve("lib/commonplace.war"), StandardCopyOption.REPLACE_EXISTING);
            return List.of(dist.resolve("bin/commonplace").toString(), "serve");
        }
    },

    PAYARA7 {
        @Override
        List<String> command(Path war, Path home, Map<String, String> settings) throws IOException {
            Path config = Build.DIST.resolve("server-config/payara-micro");
            List<String> command = new ArrayList<>(
                    List.of(java21().toString(), "@" + config.resolve("jvm.options"), "-Djava.io.tmpdir=" + home));
            command.addAll(Build.JVM_OPTIONS);
            command.addAll(List.of(
                    "-jar", SERVERS.resolve("payara7/payara-micro.jar").toString(),
                    "--nohazelcast", "--disablephonehome",
                    "--port", settings.get("PORT"),
                    "--prebootcommandfile", config.resolve("preboot.asadmin").toString(),
                    "--systemproperties",
                            config.resolve("system-payara7.properties").toString(),
                    "--addlibs", SERVERS.resolve("payara7/hibernate").toString(),
                    "--contextroot", settings.getOrDefault("CONTEXT_PATH", "/"),
                    "--deploy", war.toString()));
            return command;
        }
    },

    /** With the configuration that it comes with, and in production or under a sub-path with our optional adjustments. */
    WILDFLY {
        @Override
        List<String> command(Path war, Path home, Map<String, String> settings) throws IOException {
            Path wildfly = SERVERS.resolve("wildfly-" + System.getProperty("wildfly.version"));
            Path base = home.resolve("standalone");
            Build.copy(wildfly.resolve("standalone"), base);
            if (settings.get("PROFILE").equals("production") || settings.containsKey("CONTEXT_PATH")) {
                adjust(wildfly, base);
            }
            Files.move(war, base.resolve("deployments" + settings.getOrDefault("CONTEXT_PATH", "/ROOT") + ".war"));
            return List.of(
                    "sh",
                    wildfly.resolve("bin/standalone.sh").toString(),
                    "-Djboss.server.base.dir=" + base,
                    "-Djboss.http.port=" + settings.get("PORT"),
                    "-Djboss.https.port=" + Ports.free(),
                    "-Djboss.management.http.port=" + Ports.free());
        }
    };

    public static final Server CHOSEN =
            valueOf(System.getProperty("test.server", "payara6").toUpperCase(Locale.ROOT));

    private static final Path SERVERS = Build.TARGET.resolve("servers");

    abstract List<String> command(Path war, Path home, Map<String, String> settings) throws IOException;

    private static void adjust(Path wildfly, Path base) {
        Build.run(
                "WildFly's CLI",
                base,
                List.of(
                        "sh",
                        wildfly.resolve("bin/jboss-cli.sh").toString(),
                        "-Djboss.server.base.dir=" + base,
                        "--file=" + Build.DIST.resolve("server-config/wildfly/commonplace.cli")));
    }

    private static Path java21() throws IOException {
        if (Runtime.version().feature() >= 21) {
            return Path.of(System.getProperty("java.home"), "bin/java");
        }
        return Optional.ofNullable(System.getenv("JAVA21_HOME"))
                .map(home -> Path.of(home, "bin/java"))
                .orElseThrow(() -> new IOException("Payara 7 needs a JDK 21 or later: set JAVA21_HOME to one."));
    }
}
