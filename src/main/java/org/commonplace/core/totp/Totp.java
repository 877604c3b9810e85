package org.commonplace.core.totp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.text.Normalizer;
import java.time.Instant;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.stream.LongStream;
import org.apache.commons.codec.binary.Base32;
import org.apache.commons.codec.digest.HmacAlgorithms;
import org.apache.commons.codec.digest.HmacUtils;
import org.commonplace.core.crypto.Secrets;
import org.commonplace.core.text.Texts;

/** The time-based one-time passwords of RFC 6238, with the parameters that every authenticator app supports. */
final class Totp {
    private static final int STEP_SECONDS = 30;

    private Totp() {}

    static String newSecret() {
        return new Base32().encodeToString(Secrets.randomBytes(160));
    }

    /** Returns the address that authenticator apps read from a QR code. A colon separates the two names, so neither may have one. */
    static String uri(String secret, String site, String username) {
        String issuer = URLEncoder.encode(site.replace(":", ""), UTF_8).replace("+", "%20");
        return "otpauth://totp/" + issuer + ":" + username + "?secret=" + secret + "&issuer=" + issuer
                + "&algorithm=SHA1&digits=6&period=" + STEP_SECONDS;
    }

    /** Returns the time step whose code this is. The steps before and after the present one count too, because clocks differ. */
    static OptionalLong findStep(String secret, String code, Instant now) {
        long present = now.getEpochSecond() / STEP_SECONDS;
        return LongStream.of(present + 1, present, present - 1)
                .filter(step -> MessageDigest.isEqual(code(secret, step).getBytes(UTF_8), code.getBytes(UTF_8)))
                .findFirst();
    }

    static String code(String secret, long step) {
        byte[] hash = new HmacUtils(HmacAlgorithms.HMAC_SHA_1, new Base32().decode(secret))
                .hmac(ByteBuffer.allocate(Long.BYTES).putLong(step).array());
        int truncated = ByteBuffer.wrap(hash).getInt(hash[hash.length - 1] & 0xf) & Integer.MAX_VALUE;
        return String.format(Locale.ROOT, "%06d", truncated % 1_000_000);
    }

    /** Removes spaces and hyphens from a typed code, and converts full-width characters, other scripts' digits and lower case. */
    static String normalize(String typed) {
        return Texts.asciiDigits(Normalizer.normalize(Texts.excerpt(typed, 200), Normalizer.Form.NFKC))
                .replaceAll("[\\s\\p{Z}\\p{Pd}\\p{Cf}]", "")
                .toUpperCase(Locale.ROOT);
    }
}
