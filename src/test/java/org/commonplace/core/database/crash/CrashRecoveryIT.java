package org.commonplace.core.database.crash;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.commonplace.testing.Await;
import org.commonplace.testing.CliRunner;
import org.commonplace.testing.Concurrently;
import org.commonplace.testing.PostgresCluster;
import org.commonplace.testing.ServerProcess;
import org.commonplace.testing.Site;
import org.commonplace.testing.TestDeployment;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Kills the server while every workload is writing. {@code -Dtest.kills} sets the number of kills. */
@Tag("slow")
class CrashRecoveryIT {
    private static final int KILLS = Integer.getInteger("test.kills", 20);

    @ParameterizedTest
    @ValueSource(strings = {"h2", "postgresql"})
    void everyAcknowledgedWriteIsThereAndNoEntryLacksItsFile(String database, @TempDir Path directory) {
        try (PostgresCluster postgres = database.equals("h2") ? null : new PostgresCluster()) {
            ServerProcess server = new TestDeployment(directory)
                    .with("DATABASE_URL", postgres == null ? "" : postgres.newDatabase())
                    .start();
            Random dice = new Random(20);
            try {
                Site site = server.awaitReady();
                List<Workload> workloads = List.of(
                        new PostWorkload(site),
                        new PhotoWorkload(site),
                        new VideoWorkload(site),
                        new ImportWorkload(site),
                        new TrashWorkload(site),
                        new TickWorkload(site));
                for (int kill = 0; kill < KILLS; kill++) {
                    killWhileWriting(server, workloads, Duration.ofMillis(dice.nextInt(1500)));
                    server = server.startAgain();
                    server.awaitReady();
                    workloads.forEach(Workload::check);
                }
                workloads.forEach(Workload::checkFinally);
                CliRunner.local(site, directory.resolve("data")).run("verify").expectSuccess();
                System.out.printf(
                        "%s: %d kills, acknowledged %s%n",
                        database,
                        KILLS,
                        workloads.stream()
                                .map(each -> each.getClass().getSimpleName() + " " + each.acknowledged)
                                .toList());
            } finally {
                server.close();
            }
        }
    }

    private static void killWhileWriting(ServerProcess server, List<Workload> workloads, Duration delay) {
        List<Integer> before =
                workloads.stream().map(each -> each.acknowledged.get()).toList();
        AtomicBoolean killed = new AtomicBoolean();
        AtomicBoolean stopped = new AtomicBoolean();
        CompletableFuture<?> writers = CompletableFuture.runAsync(
                () -> Concurrently.run(workloads.size(), writer -> {
                    try {
                        for (int i = 0; i < 10_000; i++) {
                            workloads.get(writer).write();
                        }
                    } catch (UncheckedIOException cutOff) {
                        assertThat(killed)
                                .as("the server was killed before a request failed with " + cutOff)
                                .isTrue();
                    } finally {
                        stopped.set(true);
                    }
                    return writer;
                }),
                task -> new Thread(task).start());
        Await.until(
                "every workload is writing",
                () -> stopped.get()
                        || IntStream.range(0, workloads.size())
                                .allMatch(i -> workloads.get(i).acknowledged.get() > before.get(i)));
        LockSupport.parkNanos(delay.toNanos());
        killed.set(true);
        server.kill();
        writers.join();
    }
}
