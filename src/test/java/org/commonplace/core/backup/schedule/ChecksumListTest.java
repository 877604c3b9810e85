package org.commonplace.core.backup.schedule;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.UUID;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.commonplace.testing.Mutations;

class ChecksumListTest {
    private Path backup;

    @BeforeProperty
    void createFolder() throws IOException {
        backup = Files.createTempDirectory("backup");
    }

    @AfterProperty
    void deleteFolder() throws IOException {
        Files.deleteIfExists(backup.resolve(ChecksumList.FILE));
        Files.delete(backup);
    }

    @Property(seed = "1", tries = 20)
    void aListComesBackAndNoShortenedOneDoes(@ForAll Random dice) throws IOException {
        Map<String, String> checksums = checksums(dice);
        ChecksumList.write(backup, checksums);
        assertThat(ChecksumList.read(backup)).isEqualTo(checksums);

        String whole = Files.readString(backup.resolve(ChecksumList.FILE));
        Files.writeString(backup.resolve(ChecksumList.FILE), whole.substring(0, dice.nextInt(whole.length() - 1)));
        assertThatThrownBy(() -> ChecksumList.read(backup)).isInstanceOf(IOException.class);
    }

    @Property(seed = "2")
    void noEditedListNamesAFileOutsideTheBackupAndTheMediaPool(@ForAll Random dice) throws IOException {
        String list = checksums(dice).entrySet().stream()
                .map(file -> file.getValue() + "  "
                        + (dice.nextInt(3) == 0
                                ? Mutations.ofText(dice, file.getKey(), "/ ../ /../ . a")
                                : file.getKey()))
                .collect(joining("\n"));
        Files.writeString(backup.resolve(ChecksumList.FILE), list);

        try {
            ChecksumList.forEach(
                    backup,
                    (path, checksum) -> assertThat(backup.resolve(path).normalize())
                            .matches(file ->
                                    file.startsWith(backup) || file.startsWith(backup.resolveSibling("files"))));
        } catch (IOException refused) {
            assertThat(refused).message().containsAnyOf("is damaged", "is cut short");
        }
    }

    private static Map<String, String> checksums(Random dice) {
        Map<String, String> checksums = new TreeMap<>();
        String media = "../files/0a/" + new UUID(dice.nextLong(), dice.nextLong()) + "/original";
        for (String path : List.of("rows.zip", "key.age", media + (dice.nextBoolean() ? ".age" : ""))) {
            byte[] checksum = new byte[32];
            dice.nextBytes(checksum);
            checksums.put(path, HexFormat.of().formatHex(checksum));
        }
        return checksums;
    }
}
