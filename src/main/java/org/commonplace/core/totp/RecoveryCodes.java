package org.commonplace.core.totp;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.commons.codec.binary.Base32;
import org.commonplace.core.crypto.Secrets;

/** Makes the codes that each stand in once for a lost authenticator app. Each has 120 random bits, so a fast hash protects it. */
final class RecoveryCodes {
    private static final int COUNT = 10;

    private RecoveryCodes() {}

    static List<String> generate() {
        return Stream.generate(() -> new Base32().encodeToString(Secrets.randomBytes(120)))
                .limit(COUNT)
                .map(code -> code.toLowerCase(Locale.ROOT).replaceAll("(.{4})(?=.)", "$1-"))
                .toList();
    }

    /** Also reads the digits that Base32 lacks as the letters that they resemble on paper. */
    static String hash(String typed) {
        return Secrets.hash(
                Totp.normalize(typed).replace('0', 'O').replace('1', 'L').replace('8', 'B'));
    }
}
