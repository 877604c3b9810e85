package org.commonplace.core.crypto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.exceptionfactory.jagged.x25519.X25519KeyPairGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.commonplace.testing.Mutations;

class AgeHeaderPropertiesTest {
    /** The low work factor keeps each attempt quick. No passphrase opens this header. */
    private static final String SCRYPT_HEADER = "age-encryption.org/v1\n-> scrypt %s 2\n%s\n--- %s\n"
            .formatted("A".repeat(22), "A".repeat(43), "A".repeat(43));

    private Path file;
    private KeyPair keys;

    @BeforeProperty
    void createFileAndKeys() throws IOException, GeneralSecurityException {
        file = Files.createTempFile("sample", Age.SUFFIX);
        keys = new X25519KeyPairGenerator().generateKeyPair();
    }

    @AfterProperty
    void deleteFile() throws IOException {
        Files.delete(file);
    }

    /** The library accepts a header without the dashes before its MAC, and still checks that MAC. */
    @Property(seed = "1", tries = 100)
    void aChangedFileGivesTheRightContentOrIsReportedAsDamaged(@ForAll Random dice) throws IOException {
        ByteArrayOutputStream whole = new ByteArrayOutputStream();
        try (OutputStream out = Age.encrypt(whole, new Age.Key(keys.getPublic().toString(), ""))) {
            out.write(1);
        }
        Files.write(file, Mutations.ofBytes(dice, whole.toByteArray()));

        try (InputStream in = Age.decrypt(file, keys.getPrivate().toString())) {
            assertThat(in.readAllBytes()).containsExactly(1);
        } catch (IOException refused) {
            assertThat(refused).hasMessage(file + " is damaged or cut short");
        }
    }

    @Property(seed = "2")
    void anyPassphraseHeaderIsRefusedByTheNameOfItsFile(@ForAll Random dice) throws IOException {
        Files.writeString(file, Mutations.ofText(dice, SCRYPT_HEADER, "-> --- - = + A \r"));

        assertThatThrownBy(() -> Age.decryptWithPassphrase(file, "sample passphrase"))
                .isInstanceOf(IOException.class)
                .hasMessageStartingWith(file + " ");
    }
}
