package org.commonplace.core.account;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.password4j.Argon2Function;
import com.password4j.types.Argon2;
import jakarta.enterprise.context.ApplicationScoped;
import java.text.Normalizer;
import org.commonplace.core.Secrets;
import org.commonplace.core.Turns;

/** Hashes passwords with Argon2id. Call it outside transactions: it is slow on purpose. */
@ApplicationScoped
public class Passwords {
    private static final Argon2Function ARGON2ID = Argon2Function.getInstance(19 * 1024, 2, 1, 32, Argon2.ID);
    static final String BUSY = "Too many passwords are being checked at once";

    /** Each hash takes 19 MB, so a flood of sign-ins must queue. */
    private final Turns turns = new Turns(Math.min(4, Runtime.getRuntime().availableProcessors()), BUSY);

    String hash(String password) {
        return turns.take(
                () -> ARGON2ID.hash(bytes(password), Secrets.random(128).getBytes(UTF_8))
                        .getResult());
    }

    /** Uses the cost stored in the hash, so that a later release can raise it. */
    boolean matches(String password, String hash) {
        return turns.take(() -> Argon2Function.getInstanceFromHash(hash).check(bytes(password), hash.getBytes(UTF_8)));
    }

    /** Keyboards differ in how they compose an accented letter. */
    private static byte[] bytes(String password) {
        return Normalizer.normalize(password, Normalizer.Form.NFC).getBytes(UTF_8);
    }
}
