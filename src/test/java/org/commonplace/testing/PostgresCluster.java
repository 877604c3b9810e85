package org.commonplace.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;

/** Runs a temporary PostgreSQL cluster on loopback. Its programs are found through {@code pg_config} or on the PATH. */
public final class PostgresCluster implements AutoCloseable {
    /** The password deliberately has characters that must be encoded in a URL. */
    private static final String PASSWORD = "sample p@ss/word";

    private static PostgresCluster shared;

    private final int port = Ports.free();
    private final Path directory;
    private boolean running;

    public PostgresCluster() {
        try {
            directory = Files.createTempDirectory("commonplace-postgres");
            Path password = Files.writeString(directory.resolve("password"), PASSWORD);
            if (isRoot()) {
                Files.setOwner(
                        directory,
                        directory
                                .getFileSystem()
                                .getUserPrincipalLookupService()
                                .lookupPrincipalByName("postgres"));
            }
            run(
                    "initdb",
                    "--no-sync",
                    "--pgdata=data",
                    "--username=sample",
                    "--pwfile=" + password,
                    "--auth=scram-sha-256",
                    "--encoding=UTF8",
                    "--no-locale");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        start();
    }

    public static boolean isSelected() {
        return System.getProperty("test.database", "h2").equals("postgresql");
    }

    public static synchronized PostgresCluster shared() {
        if (shared == null) {
            shared = new PostgresCluster();
            Runtime.getRuntime().addShutdownHook(new Thread(shared::close));
        }
        return shared;
    }

    /** Creates an empty database and returns its {@code DATABASE_URL}. */
    public String newDatabase() {
        String name = Site.unique("site");
        try (Connection connection =
                DriverManager.getConnection("jdbc:postgresql://127.0.0.1:" + port + "/postgres", "sample", PASSWORD)) {
            connection.createStatement().execute("create database " + name);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
        return "postgresql://sample:" + URLEncoder.encode(PASSWORD, UTF_8).replace("+", "%20") + "@127.0.0.1:" + port
                + "/" + name;
    }

    public void start() {
        run(
                "pg_ctl",
                "start",
                "--wait",
                "--pgdata=data",
                "--log=log",
                "-o",
                "-c listen_addresses=127.0.0.1 -c unix_socket_directories= -c port=" + port);
        running = true;
    }

    /** Stops the cluster. The mode is {@code fast}, as a service manager would use, or {@code immediate}, which simulates a crash. */
    public void stop(String mode) {
        run("pg_ctl", "stop", "--wait", "--pgdata=data", "--mode=" + mode);
        running = false;
    }

    @Override
    public void close() {
        if (running) {
            stop("immediate");
        }
        BuildSupport.delete(directory);
    }

    /** PostgreSQL refuses to run as root. */
    private static boolean isRoot() {
        return System.getProperty("user.name").equals("root");
    }

    private void run(String program, String... arguments) {
        List<String> command = new ArrayList<>(isRoot() ? List.of("runuser", "-u", "postgres", "--") : List.of());
        command.addAll(List.of("sh", "-c", "PATH=$(pg_config --bindir):$PATH exec \"$@\"", "sh", program));
        command.addAll(List.of(arguments));
        BuildSupport.run(program + ", which needs PostgreSQL installed,", directory, command);
    }
}
