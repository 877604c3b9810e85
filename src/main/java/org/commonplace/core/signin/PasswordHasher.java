package org.commonplace.core.signin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.commonplace.core.i18n.Message.msg;

import com.password4j.Argon2Function;
import com.password4j.types.Argon2;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.security.MessageDigest;
import java.text.Normalizer;
import java.util.Base64;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonplace.core.ConcurrencyLimiter;
import org.commonplace.core.crypto.Secrets;
import org.commonplace.core.i18n.Message;
import org.commonplace.core.settings.Profile;
import org.commonplace.core.settings.Settings;

/** Hashes passwords with Argon2id. Call it outside transactions: it is slow on purpose. */
@ApplicationScoped
public class PasswordHasher {
    /** The standard hash prefix. This class formats and parses it, because the library writes "id" using the default locale. */
    private static final String COST = "$argon2id$v=19$m=19456,t=2,p=1$";

    /** The testing profile uses a low cost, because tests sign up and sign in thousands of times. */
    private static final String TESTING_COST = "$argon2id$v=19$m=64,t=1,p=1$";

    private static final Pattern FORMAT = Pattern.compile("\\$argon2id\\$v=19\\$m=(\\d+),t=(\\d+),p=(\\d+)\\$");
    private static final Base64.Encoder BASE64 = Base64.getEncoder().withoutPadding();

    static final Message BUSY_MESSAGE = msg("Too many passwords are being checked at once");

    /** Each hash takes 19 MB of memory, so only a few run at once. */
    private final ConcurrencyLimiter limiter =
            new ConcurrencyLimiter(Math.min(4, Runtime.getRuntime().availableProcessors()), BUSY_MESSAGE);

    private String newCost = COST;

    @Inject
    void chooseCost(Settings settings) {
        newCost = settings.profile() == Profile.TESTING ? TESTING_COST : COST;
    }

    public String hash(String password) {
        byte[] salt = Secrets.random(128).getBytes(UTF_8);
        return newCost + BASE64.encodeToString(salt) + "$" + BASE64.encodeToString(digest(password, salt, newCost));
    }

    /** Uses the cost stored in the hash, so that a later release can raise it. */
    boolean matches(String password, String hash) {
        String[] parts = hash.split("\\$", -1);
        Base64.Decoder decoder = Base64.getDecoder();
        return MessageDigest.isEqual(decoder.decode(parts[5]), digest(password, decoder.decode(parts[4]), hash));
    }

    private byte[] digest(String password, byte[] salt, String startOfHash) {
        Matcher cost = FORMAT.matcher(startOfHash);
        if (!cost.lookingAt()) {
            throw new IllegalStateException("A stored password hash is not Argon2id");
        }
        Argon2Function argon2 = Argon2Function.getInstance(
                Integer.parseInt(cost.group(1)),
                Integer.parseInt(cost.group(2)),
                Integer.parseInt(cost.group(3)),
                32,
                Argon2.ID);
        return limiter.call(() -> argon2.hash(normalizedBytes(password), salt).getBytes());
    }

    /** The password is normalized because keyboards differ in how they compose an accented letter. */
    private static byte[] normalizedBytes(String password) {
        return Normalizer.normalize(password, Normalizer.Form.NFC).getBytes(UTF_8);
    }
}
