package org.commonplace.cli;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.logging.Logger;
import org.commonplace.core.settings.DataDirectory;
import org.commonplace.core.settings.Settings;
import org.commonplace.core.settings.SetupException;
import org.commonplace.core.settings.local.LocalSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Runs the site in this process, so that no signal can leave an orphaned server process. */
@Command(
        name = "serve",
        description = "Run the site in the foreground until Ctrl-C or SIGTERM.",
        footer =
                "%nSettings are COMMONPLACE_* variables in the environment or in ./.env, such as COMMONPLACE_PORT, COMMONPLACE_HOST and COMMONPLACE_DATA.")
final class ServeCommand implements Callable<Integer> {

    @Option(names = "--verbose", description = "Show the application server's own log too.")
    boolean verbose;

    @Option(
            names = "--war",
            paramLabel = "PATH",
            description = "Run this WAR, or this directory with a WAR's content, in place of lib/commonplace.war.")
    Path war = Distribution.file("lib/commonplace.war");

    @Override
    public Integer call() throws IOException, GeneralSecurityException, InterruptedException {
        StartupArchiveBuilder.deleteRecordingOnExit();
        StartupCacheOption.currentFile(StartupCacheOption.USE)
                .ifPresent(archive -> ClassPreloader.start(archive.resolveSibling(ClassPreloader.CLASS_LIST_FILE)));
        Settings settings = LocalSettings.read();
        UnpackedWar.validate(war);
        checkPortIsFree(settings.listener());
        if (!settings.database().isInMemory()) {
            DataDirectory.prepare(settings.data());
        }
        Path unpacked = UnpackedWar.unpack(war, LocalSettings.extensionFolder().jars());
        ConsoleLog.install(verbose);
        CompletableFuture<String> restricted = CompletableFuture.supplyAsync(() ->
                StartupJitDirectives.add(Distribution.file("server-config/payara-micro/startup-directives.json")));
        EmbeddedPayara.start(settings.listener(), unpacked);
        if (!HealthCommand.isReady(settings)) {
            throw new SetupException(ConsoleLog.startFailure());
        }
        URI local = settings.listener().localUrl();
        if (!settings.database().isInMemory()) {
            writeAddressFile(settings.data().resolve(DataDirectory.ADDRESS), local);
        }
        ConsoleLog.ready("Commonplace is ready at " + settings.siteUrl() + "/"
                + (settings.siteUrl().equals(local) ? "" : " (listening on " + local + "/)"));
        restricted.join();
        StartupJitDirectives.remove();
        StartupArchiveBuilder.buildIfRecording(settings);
        Thread.currentThread().join(); // The server's shutdown hook ends the process.
        return 0;
    }

    /** Only logs a failure, so that the site still runs when the disk is full. */
    private static void writeAddressFile(Path file, URI address) {
        try {
            Files.writeString(file, address + "\n");
        } catch (IOException e) {
            Logger.getLogger(ServeCommand.class.getName())
                    .info(file + " cannot be written, so commands need COMMONPLACE_PORT: " + e.getMessage());
        }
    }

    private static void checkPortIsFree(Settings.Listener listener) {
        try (ServerSocket socket = new ServerSocket()) {
            socket.bind(new InetSocketAddress(listener.host(), listener.port()));
        } catch (IOException e) {
            throw new SetupException(
                    "It cannot listen on %s, port %d: %s. Set COMMONPLACE_PORT or COMMONPLACE_HOST."
                            .formatted(listener.host(), listener.port(), e.getMessage()),
                    e);
        }
    }
}
