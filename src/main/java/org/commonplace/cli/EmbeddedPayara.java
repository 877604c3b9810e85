package org.commonplace.cli;

import fish.payara.micro.PayaraMicro;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.commonplace.core.settings.Settings;

/** Starts the distribution's Payara Micro with the WAR in it. */
final class EmbeddedPayara {
    private static final String ADDRESS =
            "set configs.config.server-config.network-config.network-listeners.network-listener.http-listener.address=";

    private EmbeddedPayara() {}

    /** Returns once the server is up, even if the site failed to start in it. */
    static void start(Settings.Listener listener) throws IOException {
        Path config = Distribution.file("server-config/payara-micro");

        // Payara has no flag for the address to listen on.
        Path commands = Files.createTempFile("commonplace", ".asadmin");
        try {
            Files.writeString(
                    commands,
                    Files.readString(config.resolve("preboot.asadmin")) + "\n" + ADDRESS + listener.host() + "\n");
            PayaraMicro.main(
                    "--nohazelcast",
                    "--disablephonehome",
                    "--port",
                    String.valueOf(listener.port()),
                    "--prebootcommandfile",
                    commands.toString(),
                    "--systemproperties",
                    config.resolve("system.properties").toString(),
                    "--logproperties",
                    config.resolve("logging.properties").toString(),
                    "--addlibs",
                    Distribution.file("lib/hibernate").toString(),
                    "--contextroot",
                    listener.contextPath().isEmpty() ? "/" : listener.contextPath(),
                    "--deploy",
                    Distribution.file("lib/commonplace.war").toString());

        } finally {
            Files.delete(commands);
        }
    }
}
