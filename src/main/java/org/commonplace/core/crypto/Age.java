package org.commonplace.core.crypto;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.exceptionfactory.jagged.RecipientStanzaReader;
import com.exceptionfactory.jagged.RecipientStanzaWriter;
import com.exceptionfactory.jagged.framework.stream.StandardDecryptingChannelFactory;
import com.exceptionfactory.jagged.framework.stream.StandardEncryptingChannelFactory;
import com.exceptionfactory.jagged.x25519.X25519KeyPairGenerator;
import com.exceptionfactory.jagged.x25519.X25519RecipientStanzaReaderFactory;
import com.exceptionfactory.jagged.x25519.X25519RecipientStanzaWriterFactory;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;

/** Encrypts and decrypts files in the age format, which the {@code age} program also opens. */
public final class Age {
    public static final String SUFFIX = ".age";
    public static final int MIN_PASSPHRASE_LENGTH = 12;

    private static final byte[] MAGIC = "age-encryption.org/".getBytes(US_ASCII);

    private Age() {}

    /**
     * A key pair whose secret half only a passphrase opens, so that a server can encrypt what it cannot decrypt.
     *
     * @param recipient the public key
     * @param identityFile in Base64, an age identity file that is encrypted with the passphrase
     */
    public record Key(String recipient, String identityFile) {}

    /** Its message continues a sentence that starts with the file's name. */
    static final class WrongPassphraseException extends GeneralSecurityException {
        WrongPassphraseException(String message) {
            super(message);
        }
    }

    public static Key generateKey(String passphrase) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try {
            KeyPair pair = new X25519KeyPairGenerator().generateKeyPair();
            try (OutputStream out = encryptWithPassphrase(file, passphrase)) {
                out.write((pair.getPrivate() + "\n").getBytes(US_ASCII));
            }
            return new Key(pair.getPublic().toString(), Base64.getEncoder().encodeToString(file.toByteArray()));
        } catch (GeneralSecurityException | IOException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Returns the secret key in an identity file that {@link #generateKey} made. */
    public static String readIdentity(Path identityFile, String passphrase) throws IOException {
        try (InputStream in = decryptWithPassphrase(identityFile, passphrase)) {
            return new String(in.readAllBytes(), US_ASCII).strip();
        }
    }

    public static boolean isEncrypted(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return Arrays.equals(in.readNBytes(MAGIC.length), MAGIC);
        }
    }

    /** The file is complete only once the returned stream is closed. */
    public static OutputStream encryptWithPassphrase(OutputStream file, String passphrase) throws IOException {
        return encrypt(file, () -> new ScryptRecipient(passphrase));
    }

    public static OutputStream encrypt(OutputStream file, Key key) throws IOException {
        return encrypt(file, () -> X25519RecipientStanzaWriterFactory.newRecipientStanzaWriter(key.recipient()));
    }

    public static InputStream decryptWithPassphrase(Path file, String passphrase) throws IOException {
        return decrypt(file, () -> new ScryptRecipient(passphrase));
    }

    public static InputStream decrypt(Path file, String identity) throws IOException {
        return decrypt(file, () -> X25519RecipientStanzaReaderFactory.newRecipientStanzaReader(identity));
    }

    private interface Factory<T> {
        T create() throws GeneralSecurityException;
    }

    private static OutputStream encrypt(OutputStream file, Factory<RecipientStanzaWriter> recipient)
            throws IOException {
        try {
            return Channels.newOutputStream(new StandardEncryptingChannelFactory()
                    .newEncryptingChannel(Channels.newChannel(file), List.of(recipient.create())));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    private static InputStream decrypt(Path file, Factory<RecipientStanzaReader> identity) throws IOException {
        FileChannel channel = FileChannel.open(file);
        try {
            return new DamageReportingStream(
                    Channels.newInputStream(new StandardDecryptingChannelFactory()
                            .newDecryptingChannel(channel, List.of(identity.create()))),
                    file);
        } catch (GeneralSecurityException | IOException | RuntimeException e) {
            channel.close();
            throw Stream.concat(Stream.of(e), Stream.of(e.getSuppressed()))
                    .filter(WrongPassphraseException.class::isInstance)
                    .findFirst()
                    .map(wrong -> new IOException(file + " " + wrong.getMessage(), e))
                    .orElseGet(() -> damaged(file, e));
        }
    }

    private static IOException damaged(Path file, Exception cause) {
        return new IOException(file + " is damaged or cut short", cause);
    }

    /** The library's own messages name neither the file nor a cause that an operator would understand. */
    private static final class DamageReportingStream extends InputStream {
        private final InputStream decrypted;
        private final Path file;

        DamageReportingStream(InputStream decrypted, Path file) {
            this.decrypted = decrypted;
            this.file = file;
        }

        @Override
        public int read() throws IOException {
            byte[] one = readNBytes(1);
            return one.length == 0 ? -1 : Byte.toUnsignedInt(one[0]);
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            try {
                return decrypted.read(buffer, offset, length);
            } catch (IOException | RuntimeException e) {
                throw damaged(file, e);
            }
        }

        @Override
        public void close() throws IOException {
            decrypted.close();
        }
    }
}
