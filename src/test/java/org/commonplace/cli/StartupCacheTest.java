package org.commonplace.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StartupCacheTest {
    private Path directory;
    private Path war;
    private StartupCache cache;
    private Path archive;

    @BeforeEach
    void fill(@TempDir Path temporary) throws IOException {
        directory = temporary.toRealPath().resolve("data/cache");
        war = Files.writeString(temporary.resolve("site.war"), "First");
        cache = StartupCache.open(directory, List.of(war)).orElseThrow();
        assertThat(cache.archive()).isEmpty();
        archive = install("Classes");
    }

    @Test
    void anIntactArchiveIsUsedAndIsForItsOwnerAlone() throws IOException {
        assertThat(StartupCacheOption.forCache(cache)).isEqualTo("-XX:SharedArchiveFile=" + archive);
        assertThat(List.of(directory.getParent(), directory, archive))
                .map(path -> PosixFilePermissions.toString(Files.getPosixFilePermissions(path)))
                .containsExactly("rwx------", "rwx------", "r--------");
    }

    @Test
    void aFlightRecordingGetsNoArchive() {
        assertThat(StartupCacheOption.allowArchive("-Xmx1g")).isTrue();
        assertThat(StartupCacheOption.allowArchive("-Xmx1g", "-XX:StartFlightRecording=filename=a.jfr"))
                .isFalse();
    }

    @Test
    void aChangedInputOutdatesItEvenWithTheSameSizeAndTime() throws IOException {
        FileTime time = Files.getLastModifiedTime(war);
        Files.setLastModifiedTime(Files.writeString(war, "Other"), time);

        assertThat(cache.archive()).isEmpty();
    }

    @Test
    void aNewArchiveReplacesTheOldAndNoOtherFile() throws IOException {
        Path foreign = Files.writeString(directory.resolve("notes.tmp"), "Kept");
        cache.newTemporaryFile();
        Files.writeString(war, "Second");

        Path next = install("More classes");

        assertThat(directory.toFile().listFiles()).containsExactlyInAnyOrder(next.toFile(), foreign.toFile());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "Class", "Clashes", "Classes and more"})
    void aDamagedArchiveIsNotUsed(String content) throws IOException {
        chmod(archive, "rw-------");
        Files.writeString(archive, content);

        assertThat(cache.archive()).isEmpty();
    }

    @Test
    void anArchiveThatOthersCanWriteIsNotUsed() throws IOException {
        chmod(archive, "rw-rw----");

        assertThat(cache.archive()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({".,rwxrwx---,false", ".,rwx---rwx,false", "..,rwxr-xrwx,false", ".,r-xr-xr-x,true", "..,rwxr-xr-x,true"
    })
    void aDirectoryIsUsedOnlyIfOthersCannotWriteThere(String place, String permissions, boolean used)
            throws IOException {
        chmod(directory.resolve(place), permissions);

        assertThat(StartupCache.open(directory, List.of(war)).isPresent()).isEqualTo(used);
    }

    @Test
    void whatAnotherUserOwnsIsNotUsed() throws IOException {
        assumeTrue(System.getProperty("user.name").equals("root"), "Only root can give a file away");

        Files.setAttribute(archive, "unix:uid", 12345);
        assertThat(cache.archive()).isEmpty();
        Files.setAttribute(directory.getParent(), "unix:uid", 12345);
        assertThat(StartupCache.open(directory, List.of(war))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"a:b", "100%p"})
    void aPathThatTheJvmWouldMisreadIsNotUsed(String name) throws IOException {
        assertThat(StartupCache.open(directory.resolveSibling(name), List.of(war)))
                .isEmpty();
    }

    private Path install(String content) throws IOException {
        cache.install(Files.writeString(cache.newTemporaryFile(), content), cache.fingerprint());
        return cache.archive().orElseThrow();
    }

    private static void chmod(Path path, String permissions) throws IOException {
        Files.setPosixFilePermissions(path, PosixFilePermissions.fromString(permissions));
    }
}
