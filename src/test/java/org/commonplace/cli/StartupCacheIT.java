package org.commonplace.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.commonplace.core.Disk;
import org.commonplace.testing.AppServer;
import org.commonplace.testing.Await;
import org.commonplace.testing.BuildSupport;
import org.commonplace.testing.CliRunner;
import org.commonplace.testing.ExtensionJars;
import org.commonplace.testing.ServerProcess;
import org.commonplace.testing.Site;
import org.commonplace.testing.Zips;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tests the start-up cache through the distribution's script. {@link StartupCacheTest} tests its rules without a server. */
@Tag("slow")
class StartupCacheIT {
    private final Map<String, String> settings = new HashMap<>(Site.SETTINGS);

    @TempDir
    Path directory;

    private Path dist;

    @Test
    void itIsBuiltInTheBackgroundAndUsedUntilItIsDamagedOrSomethingChanges() throws Exception {
        dist = directory.resolve("some where");
        BuildSupport.copy(BuildSupport.DIST, dist);
        settings.putAll(Map.of("PROFILE", "production", "DATA", "site data", "CACHE", ""));
        Path data = directory.toRealPath().resolve("site data");

        try (ServerProcess first = ServerProcess.serve(dist, directory, settings)) {
            Site site = first.awaitReady();
            Await.patientlyUntil("the archive is built", () -> !archives(data).isEmpty());
            CliRunner.local(site, data)
                    .run("backup", directory.resolve("site.zip"))
                    .expectSuccess();
            assertThat(Zips.read(Files.readAllBytes(directory.resolve("site.zip")))
                            .keySet())
                    .noneMatch(name -> name.contains("cache"));
        }
        Path archive = archives(data).get(0);
        try (ServerProcess second = ServerProcess.serve(dist, directory, settings)) {
            second.awaitReady().anonymous().get("/").expect(200);
            assertThat(option(Path.of(System.getProperty("java.home")))).isEqualTo(StartupCacheOption.USE + archive);
            if (Files.isDirectory(Path.of("/proc"))) {
                assertThat(Files.readString(Path.of("/proc/" + second.handle().pid() + "/maps")))
                        .contains(archive.toString());
            }
        }

        assertThat(option(AppServer.SELECTED.copyJdk(directory.resolve("jdk")))).startsWith(StartupCacheOption.RECORD);
        checkAStopEndsTheBuildAfterDamage(archive);

        ExtensionJars.addTo(dist.resolve("lib/commonplace.war"), List.of("guestbook"));
        try (ServerProcess extended = ServerProcess.serve(dist, directory, settings)) {
            extended.awaitReady().anonymous().get("/guestbook/").expect(200);
            Await.patientlyUntil(
                    "the archive is built again", () -> !archives(data).isEmpty());
            assertThat(archives(data)).singleElement().asString().doesNotStartWith(fingerprinted(archive));
        }
    }

    private void checkAStopEndsTheBuildAfterDamage(Path archive) throws IOException {
        assertThat(archive.toFile().setWritable(true)).isTrue();
        try (RandomAccessFile file = new RandomAccessFile(archive.toFile(), "rw")) {
            file.seek(file.length() / 2);
            file.write(new byte[1 << 20]);
        }
        List<ProcessHandle> builders;
        try (ServerProcess server = ServerProcess.serve(dist, directory, settings)) {
            server.awaitReady().anonymous().get("/").expect(200);
            Await.until(
                    "a new archive is begun",
                    () -> server.handle().children().findAny().isPresent());
            builders = server.handle().children().toList();
            assertThat(server.log().lines()).hasSize(2);
        }
        Await.until("its builder has ended", () -> builders.stream().noneMatch(StartupCacheIT::isRunning));
        assertThat(archive).doesNotExist();
    }

    /** In a container, a process that has ended may stay a zombie because nothing reaps it. */
    private static boolean isRunning(ProcessHandle process) {
        return process.isAlive() && process.info().command().isPresent();
    }

    private String option(Path jdk) {
        List<String> command = List.of(
                jdk.resolve("bin/java").toString(),
                "-cp",
                dist.resolve("lib/launcher.jar").toString(),
                StartupCacheOption.class.getName());
        try (ServerProcess process = new ServerProcess(command, directory, settings)) {
            assertThat(process.awaitExit()).isZero();
            return process.log().strip();
        }
    }

    private static String fingerprinted(Path archive) {
        return archive.toString().replaceFirst("-\\w+\\.jsa$", "");
    }

    private static List<Path> archives(Path data) {
        return Disk.list(data.resolve("cache")).stream()
                .filter(file -> file.toString().endsWith(".jsa"))
                .toList();
    }
}
