package org.commonplace.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import org.commonplace.core.Disk;

/** Runs PgBouncer on loopback in front of one database, which it offers under the names {@code transaction} and {@code session}. */
public final class PgBouncer implements AutoCloseable {
    private final int port = Ports.free();
    private final Process process;

    public PgBouncer(Path directory, String databaseUrl) throws IOException {
        URI url = URI.create(databaseUrl);
        String[] login = url.getUserInfo().split(":", 2);
        String target = "host=127.0.0.1 port=%d dbname=%s user=%s password='%s'"
                .formatted(url.getPort(), url.getPath().substring(1), login[0], login[1]);
        Files.writeString(directory.resolve("pgbouncer.ini"), """
                [databases]
                transaction = %1$s pool_mode=transaction
                session = %1$s pool_mode=session
                [pgbouncer]
                listen_addr = 127.0.0.1
                listen_port = %2$d
                unix_socket_dir =
                auth_type = any
                ignore_startup_parameters = extra_float_digits
                """.formatted(target, port));
        Path log = directory.resolve("pgbouncer.log");
        // PgBouncer refuses to run as root.
        String user = System.getProperty("user.name").equals("root") ? "-u postgres" : "";
        process = new ProcessBuilder("sh", "-c", "PATH=$PATH:/usr/sbin exec pgbouncer " + user + " pgbouncer.ini")
                .directory(directory.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        Await.until("PgBouncer listens", () -> {
            assertThat(process.isAlive())
                    .as("PgBouncer, which must be installed, runs")
                    .isTrue();
            return Disk.call(() -> Files.readString(log)).contains("process up");
        });
    }

    public String url(String poolMode) {
        return "postgresql://sample@127.0.0.1:" + port + "/" + poolMode;
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
