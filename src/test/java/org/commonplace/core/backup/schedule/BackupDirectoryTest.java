package org.commonplace.core.backup.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BackupDirectoryTest {
    private static final String SHARED = "files/ab/ab000000-0000-0000-0000-000000000000/original";
    private static final String OLD = "files-0123456789ab/cd/cd000000-0000-0000-0000-000000000000/video.age";

    @TempDir
    Path directory;

    @Test
    void pruningKeepsTheNewBackupItsFilesAndEverythingThatIsNotOurs() throws IOException {
        backup("2025-01-01T03-00-00Z", SHARED, OLD);
        backup("2025-01-02T03-00-00Z", SHARED);
        backup("2099-01-01T03-00-00Z");
        List<String> foreign = List.of("files/notes.txt", "site.zip", SHARED.replace("files", "media"));
        for (String name : foreign) {
            write(name);
        }
        write(SHARED + ".part");

        new BackupDirectory(directory).prune("2025-01-02T03-00-00Z", 1, Set.of());

        assertThat(new BackupDirectory(directory).list())
                .extracting(BackupDirectory.Item::name)
                .containsExactly("2025-01-02T03-00-00Z");
        assertThat(foreign)
                .allSatisfy(name -> assertThat(directory.resolve(name)).exists());
        assertThat(directory.resolve(SHARED)).exists();
        assertThat(directory.resolve(SHARED + ".part")).doesNotExist();
        assertThat(directory.resolve("files-0123456789ab")).doesNotExist();
    }

    @Test
    void noFileIsDeletedWhileAListOfFilesIsCutShortAnywhere() throws IOException {
        Path list = backup("2025-01-01T03-00-00Z", SHARED, OLD).resolve(ChecksumList.FILE);
        backup("2025-01-02T03-00-00Z");
        String whole = Files.readString(list);

        for (int length = 0; length < whole.length() - 1; length++) {
            Files.writeString(list, whole.substring(0, length));
            assertThatThrownBy(() -> new BackupDirectory(directory).prune("2025-01-02T03-00-00Z", 2, Set.of()))
                    .hasMessageContaining(ChecksumList.FILE);
        }

        assertThat(directory.resolve(SHARED)).exists();
        assertThat(directory.resolve(OLD)).exists();
    }

    @Test
    void nothingIsDeletedUnlessTheNewBackupIsListed() throws IOException {
        write(SHARED);

        assertThatThrownBy(() -> new BackupDirectory(directory).prune("2025-01-02T03-00-00Z", 1, Set.of()))
                .hasMessageContaining("cannot be listed");
        assertThat(directory.resolve(SHARED)).exists();
    }

    @Test
    void theLastBackupWithACopyOfALostFileStays() throws IOException {
        backup("2025-01-01T03-00-00Z", OLD);
        backup("2025-01-02T03-00-00Z", OLD);
        backup("2025-01-03T03-00-00Z", SHARED);
        backup("2025-01-04T03-00-00Z", SHARED);

        new BackupDirectory(directory)
                .prune("2025-01-04T03-00-00Z", 1, Set.of("media/cd000000-0000-0000-0000-000000000000/video"));

        assertThat(new BackupDirectory(directory).list())
                .extracting(BackupDirectory.Item::name)
                .containsExactly("2025-01-04T03-00-00Z", "2025-01-02T03-00-00Z");
        assertThat(directory.resolve(OLD)).exists();
    }

    @Test
    void onlyAPoolThatNoBackupAndNoCurrentKeyUsesIsAbandoned() throws IOException {
        String abandoned = OLD.replace("0123456789ab", "ba9876543210");
        backup("2025-01-01T03-00-00Z", OLD);
        write(SHARED);
        write(abandoned);

        new BackupDirectory(directory).deleteAbandonedPools("files");

        assertThat(directory.resolve(SHARED)).exists();
        assertThat(directory.resolve(OLD)).exists();
        assertThat(directory.resolve(abandoned)).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(strings = {"../../secret.key", "/etc/hostname", "../files/../../operator.key"})
    void aListThatLeadsElsewhereIsRefused(String path) throws IOException {
        ChecksumList.write(directory, Map.of(path, "0".repeat(64), "rows.zip", "0".repeat(64)));

        assertThatThrownBy(() -> ChecksumList.read(directory)).hasMessageContaining("Line 1 of");
    }

    private Path backup(String name, String... files) throws IOException {
        Map<String, String> checksums = new HashMap<>(Map.of("rows.zip", "0".repeat(64)));
        for (String file : files) {
            write(file);
            checksums.put("../" + file, "0".repeat(64));
        }
        Path folder = Files.createDirectory(directory.resolve(name));
        ChecksumList.write(folder, checksums);
        return folder;
    }

    private void write(String name) throws IOException {
        Files.createDirectories(directory.resolve(name).getParent());
        Files.writeString(directory.resolve(name), "sample");
    }
}
