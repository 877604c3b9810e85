package org.commonplace.core.crypto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import org.commonplace.testing.AgeProgram;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AgeTest {
    private static final String PASSPHRASE = "sample pässphrase";
    private static final int CHUNK = 65_536;
    private static final Age.Key KEY = Age.generateKey(PASSPHRASE);

    @TempDir
    Path directory;

    @Test
    void aFileOfAnySizeComesBackAndNoShortenedOrChangedOneDoes() throws IOException {
        String identity = Age.readIdentity(identityFile(), PASSPHRASE);
        Random random = new Random(1);

        for (int size : List.of(0, 1, CHUNK - 1, CHUNK, CHUNK + 1, 2 * CHUNK, 3 * CHUNK + 5)) {
            byte[] plain = randomBytes(size);
            byte[] whole = Files.readAllBytes(encrypt(plain));
            assertThat(decrypt(whole, identity)).as("%d bytes", size).isEqualTo(plain);

            int lastChunk = (size == 0 ? 0 : (size - 1) % CHUNK + 1) + 16;
            for (int cut : List.of(1, lastChunk, whole.length, 1 + random.nextInt(whole.length))) {
                assertThatThrownBy(
                                () -> decrypt(Arrays.copyOf(whole, whole.length - cut), identity),
                                "%d bytes less %d",
                                size,
                                cut)
                        .hasMessageEndingWith("is damaged or cut short");
            }
            whole[random.nextInt(whole.length)] ^= 1;
            assertThatThrownBy(() -> decrypt(whole, identity)).hasMessageEndingWith("is damaged or cut short");
        }
    }

    @Test
    void aWrongPassphraseIsNamedAsTheCause() {
        assertThatThrownBy(() -> Age.readIdentity(identityFile(), "another passphrase"))
                .hasMessageEndingWith("key.age does not open with this passphrase");
        assertThatThrownBy(() -> Age.decryptWithPassphrase(encrypt(new byte[1]), PASSPHRASE))
                .hasMessageEndingWith("is encrypted with a key, and not with a passphrase");
    }

    @Test
    void theAgeProgramOpensOurFilesAndWeOpenIts() throws Exception {
        assumeTrue(AgeProgram.isInstalled(), "age is not installed");
        byte[] plain = randomBytes(2 * CHUNK);
        identityFile();
        encrypt(plain);

        AgeProgram.run(directory, "--decrypt --identity key.age --output plain file.age", PASSPHRASE + "\n");
        AgeProgram.run(directory, "--passphrase --output theirs.age plain", (PASSPHRASE + "\n").repeat(2));

        assertThat(directory.resolve("plain")).hasBinaryContent(plain);
        try (InputStream theirs = Age.decryptWithPassphrase(directory.resolve("theirs.age"), PASSPHRASE)) {
            assertThat(theirs.readAllBytes()).isEqualTo(plain);
        }
    }

    private Path identityFile() throws IOException {
        return Files.write(directory.resolve("key.age"), Base64.getDecoder().decode(KEY.identityFile()));
    }

    private Path encrypt(byte[] plain) throws IOException {
        Path file = directory.resolve("file.age");
        try (OutputStream out = Age.encrypt(Files.newOutputStream(file), KEY)) {
            out.write(plain);
        }
        return file;
    }

    private byte[] decrypt(byte[] encrypted, String identity) throws IOException {
        try (InputStream in = Age.decrypt(Files.write(directory.resolve("copy.age"), encrypted), identity)) {
            return in.readAllBytes();
        }
    }

    private static byte[] randomBytes(int size) {
        byte[] bytes = new byte[size];
        new Random(size).nextBytes(bytes);
        return bytes;
    }
}
