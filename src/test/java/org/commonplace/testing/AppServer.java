package org.commonplace.testing;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The supported servers, each started on loopback as docs/deployment.md describes. {@code -Dtest.server} selects one. */
public enum AppServer {
    PAYARA6 {
        @Override
        List<String> command(Path war, Path home, Map<String, String> settings, JvmConfig jvm) {
            return List.of(BuildSupport.DIST.resolve("bin/commonplace").toString(), "serve", "--war", war.toString());
        }
    },

    /** The unmodified Payara Micro 6. {@link #PAYARA6} is the repackaged one in the distribution. */
    PAYARA6_STOCK {
        @Override
        List<String> command(Path war, Path home, Map<String, String> settings, JvmConfig jvm) {
            List<String> command = stockMicro(war, home, settings, jvm, "payara6-stock");
            command.addAll(List.of(
                    "--systemproperties",
                            MICRO_CONFIG.resolve("system.properties").toString(),
                    "--addlibs", BuildSupport.DIST.resolve("lib/hibernate").toString()));
            return command;
        }
    },

    PAYARA7 {
        @Override
        List<String> command(Path war, Path home, Map<String, String> settings, JvmConfig jvm) {
            List<String> command = stockMicro(war, home, settings, jvm, "payara7");
            command.addAll(List.of(
                    "--systemproperties",
                            MICRO_CONFIG.resolve("system-payara7.properties").toString(),
                    "--addlibs", SERVERS.resolve("payara7/hibernate").toString()));
            return command;
        }

        @Override
        JvmConfig jvm() {
            return Runtime.version().feature() >= 21
                    ? JvmConfig.DEFAULT
                    : JvmConfig.DEFAULT.withHome(Optional.ofNullable(System.getenv("JAVA21_HOME"))
                            .map(Path::of)
                            .orElseThrow(() ->
                                    new AssertionError("Payara 7 needs a JDK 21 or later: set JAVA21_HOME to one.")));
        }
    },

    PAYARA_SERVER {
        @Override
        List<String> command(Path war, Path home, Map<String, String> settings, JvmConfig jvm) throws IOException {
            return PayaraDomain.create(SERVERS.resolve("payara6"), war, home, settings.get("PORT"), jvm);
        }
    },

    /** Uses WildFly's default configuration, and adds our optional adjustments in production or under a sub-path. */
    WILDFLY {
        @Override
        List<String> command(Path war, Path home, Map<String, String> settings, JvmConfig jvm) throws IOException {
            Path wildfly = SERVERS.resolve("wildfly-" + System.getProperty("wildfly.version"));
            Path base = home.resolve("standalone");
            boolean adjusted = settings.get("PROFILE").equals("production") || settings.containsKey("CONTEXT_PATH");
            BuildSupport.copy(adjusted ? adjustedBase(wildfly) : wildfly.resolve("standalone"), base);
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

    public static final AppServer SELECTED = valueOf(System.getProperty("test.server", "payara6")
            .toUpperCase(Locale.ROOT)
            .replace('-', '_'));

    private static final Path SERVERS = BuildSupport.TARGET.resolve("servers");
    private static final Path MICRO_CONFIG = BuildSupport.DIST.resolve("server-config/payara-micro");

    private static Path adjustedBase;

    abstract List<String> command(Path war, Path home, Map<String, String> settings, JvmConfig jvm) throws IOException;

    JvmConfig jvm() {
        return JvmConfig.DEFAULT;
    }

    /** Copies this server's JDK so that a test can change it. Links are followed, because Debian's JDK links to files outside it. */
    public Path copyJdk(Path target) throws IOException {
        Path jdk = jvm().home();
        Files.createDirectories(target);
        for (String part : List.of("bin", "conf", "lib", "release")) {
            try (Stream<Path> files = Files.walk(jdk.resolve(part), FileVisitOption.FOLLOW_LINKS)) {
                for (Path file : files.filter(Files::exists).toList()) {
                    Files.copy(file, target.resolve(jdk.relativize(file)), StandardCopyOption.COPY_ATTRIBUTES);
                }
            }
        }
        return target;
    }

    private static List<String> stockMicro(
            Path war, Path home, Map<String, String> settings, JvmConfig jvm, String folder) {
        List<String> command = new ArrayList<>(List.of(
                jvm.home().resolve("bin/java").toString(),
                "@" + MICRO_CONFIG.resolve("jvm.options"),
                "-Djava.io.tmpdir=" + home));
        command.addAll(jvm.options());
        command.addAll(List.of(
                "-jar", SERVERS.resolve(folder).resolve("payara-micro.jar").toString(),
                "--nohazelcast", "--disablephonehome",
                "--port", settings.get("PORT"),
                "--prebootcommandfile", MICRO_CONFIG.resolve("preboot.asadmin").toString(),
                "--contextroot", settings.getOrDefault("CONTEXT_PATH", "/"),
                "--deploy", war.toString()));
        return command;
    }

    /** The adjusted configuration is created only once, because WildFly's CLI takes as long as a server start. */
    private static synchronized Path adjustedBase(Path wildfly) throws IOException {
        if (adjustedBase == null) {
            Path base = BuildSupport.scratchDirectory("adjusted").resolve("standalone");
            BuildSupport.copy(wildfly.resolve("standalone"), base);
            BuildSupport.run(
                    "WildFly's CLI",
                    base,
                    List.of(
                            "sh",
                            wildfly.resolve("bin/jboss-cli.sh").toString(),
                            "-Djboss.server.base.dir=" + base,
                            "--file=" + BuildSupport.DIST.resolve("server-config/wildfly/commonplace.cli")));
            adjustedBase = base;
        }
        return adjustedBase;
    }
}
