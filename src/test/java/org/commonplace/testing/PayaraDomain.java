package org.commonplace.testing;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Creates a copy of Payara Server's default domain that has Hibernate and the WAR, and listens on free loopback ports. */
final class PayaraDomain {
    private static final Pattern OTHER_PORTS = Pattern.compile("\"(3700|3820|3920|4848|7676|8181|8686)\"");

    private PayaraDomain() {}

    /** Returns the command that runs it in the foreground. */
    static List<String> create(Path payara, Path war, Path home, String port, JvmConfig jvm) throws IOException {
        Path domain = home.resolve("domain1");
        BuildSupport.copy(payara.resolve("glassfish/domains/domain1"), domain);
        try (Stream<Path> jars = Files.list(BuildSupport.DIST.resolve("lib/hibernate"))) {
            for (Path jar : jars.toList()) {
                Files.copy(jar, Files.createDirectories(domain.resolve("lib")).resolve(jar.getFileName()));
            }
        }
        Path config = domain.resolve("config/domain.xml");
        Files.writeString(config, withOptions(withJms(onLoopback(Files.readString(config), port)), jvm));
        Path deploy = Files.write(home.resolve("deploy.asadmin"), commands(war));
        return List.of(
                jvm.home().resolve("bin/java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-jar",
                payara.resolve("glassfish/lib/client/appserver-cli.jar").toString(),
                "start-domain",
                "--verbose",
                "--domaindir=" + home,
                "--postbootcommandfile=" + deploy,
                "domain1");
    }

    /** Returns the asadmin commands, in the order in which the deployment guide gives them. */
    private static List<String> commands(Path war) throws IOException {
        String platform =
                Files.readAllLines(BuildSupport.DIST.resolve("server-config/payara-micro/system.properties")).stream()
                        .filter(line -> line.startsWith("hibernate.transaction."))
                        .findFirst()
                        .orElseThrow();
        return List.of("create-system-properties " + platform, "deploy --contextroot / " + war);
    }

    private static String onLoopback(String xml, String port) {
        return OTHER_PORTS
                .matcher(xml)
                .replaceAll(found -> "\"" + Ports.free() + "\"")
                .replace("\"8080\"", "\"" + port + "\"")
                .replace("\"0.0.0.0\"", "\"127.0.0.1\"")
                .replaceAll("<network-listener (?![^>]*address=)", "<network-listener address=\"127.0.0.1\" ")
                .replace(
                        "<hazelcast-config-specific-configuration",
                        "<hazelcast-config-specific-configuration enabled=\"false\"")
                .replaceAll("<phone-home-runtime-configuration.*</phone-home-runtime-configuration>", "")
                .replace("<java-config ", "<phone-home-runtime-configuration enabled=\"false\"/><java-config ");
    }

    /** Adds the JMS element in advance. Payara adds it on first use, and deadlocks if that happens in a deployment during the first start. */
    private static String withJms(String xml) {
        return xml.replaceFirst("<java-config ", "<jms-service type=\"DISABLED\"/>$0");
    }

    /** Adds the JVM options. The domain keeps its own trust store unless the test names another. */
    private static String withOptions(String xml, JvmConfig jvm) {
        String options = jvm.options().stream()
                .map(option -> "<jvm-options>" + option + "</jvm-options>")
                .collect(joining());
        return xml.replaceFirst("</java-config>", Matcher.quoteReplacement(options) + "$0");
    }
}
