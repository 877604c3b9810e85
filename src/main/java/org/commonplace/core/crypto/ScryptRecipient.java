package org.commonplace.core.crypto;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.exceptionfactory.jagged.FileKey;
import com.exceptionfactory.jagged.RecipientStanza;
import com.exceptionfactory.jagged.RecipientStanzaReader;
import com.exceptionfactory.jagged.RecipientStanzaWriter;
import com.password4j.ScryptFunction;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.util.Base64;
import java.util.List;
import java.util.stream.StreamSupport;
import javax.crypto.AEADBadTagException;
import javax.crypto.Cipher;
import javax.crypto.spec.IvParameterSpec;
import javax.crypto.spec.SecretKeySpec;

/** Wraps an age file's key with a passphrase, as "The scrypt recipient type" in the age specification describes. */
final class ScryptRecipient implements RecipientStanzaWriter, RecipientStanzaReader {
    private static final String TYPE = "scrypt";
    private static final String SALT_LABEL = "age-encryption.org/v1/scrypt";

    /** A work factor is a power of two in kilobytes. This one takes 64 MB, which a running site can spare. */
    private static final int WORK_FACTOR = 16;

    /** This is the default of the age program, and the most that fits the command line's heap. */
    private static final int MAX_WORK_FACTOR = 18;

    private final String passphrase;

    ScryptRecipient(String passphrase) {
        this.passphrase = passphrase;
    }

    @Override
    public Iterable<RecipientStanza> getRecipientStanzas(FileKey key) throws GeneralSecurityException {
        byte[] salt = Secrets.randomBytes(128);
        byte[] body = cipher(Cipher.ENCRYPT_MODE, salt, WORK_FACTOR).doFinal(key.getEncoded());
        return List.of(new RecipientStanza() {
            @Override
            public String getType() {
                return TYPE;
            }

            @Override
            public List<String> getArguments() {
                return List.of(Base64.getEncoder().withoutPadding().encodeToString(salt), String.valueOf(WORK_FACTOR));
            }

            @Override
            public byte[] getBody() {
                return body.clone();
            }
        });
    }

    /** Throws {@link Age.WrongPassphraseException} unless the passphrase opens the file. */
    @Override
    public FileKey getFileKey(Iterable<RecipientStanza> stanzas) throws GeneralSecurityException {
        List<RecipientStanza> all =
                StreamSupport.stream(stanzas.spliterator(), false).toList();
        if (all.size() != 1 || !all.get(0).getType().equals(TYPE)) {
            throw new Age.WrongPassphraseException("is encrypted with a key, and not with a passphrase");
        }
        List<String> arguments = all.get(0).getArguments();
        if (!String.join(" ", arguments).matches("[A-Za-z0-9+/]{22} [1-9][0-9]?")) {
            throw new GeneralSecurityException("The scrypt stanza is malformed");
        }
        int workFactor = Integer.parseInt(arguments.get(1));
        if (workFactor > MAX_WORK_FACTOR) {
            throw new Age.WrongPassphraseException(
                    "needs too much memory to be opened here. Decrypt it with the age program");
        }
        try {
            return new FileKey(cipher(Cipher.DECRYPT_MODE, Base64.getDecoder().decode(arguments.get(0)), workFactor)
                    .doFinal(all.get(0).getBody()));
        } catch (AEADBadTagException e) {
            throw new Age.WrongPassphraseException("does not open with this passphrase");
        }
    }

    /** The nonce can be zero, because the salt makes each key different. */
    private Cipher cipher(int mode, byte[] salt, int workFactor) throws GeneralSecurityException {
        byte[] labelledSalt = ByteBuffer.allocate(SALT_LABEL.length() + salt.length)
                .put(SALT_LABEL.getBytes(US_ASCII))
                .put(salt)
                .array();
        byte[] key =
                ScryptFunction.getInstance(1 << workFactor, 8, 1).scrypt(passphrase.getBytes(UTF_8), labelledSalt, 32);
        Cipher cipher = Cipher.getInstance("ChaCha20-Poly1305");
        cipher.init(mode, new SecretKeySpec(key, "ChaCha20"), new IvParameterSpec(new byte[12]));
        return cipher;
    }
}
