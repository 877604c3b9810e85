package org.commonplace.core.account;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import org.commonplace.core.Problems;
import org.commonplace.core.text.Texts;

/** What makes a usable user name, e-mail address and password. */
final class AccountRules {
    /** For imported accounts that came without an address. No mail is delivered under this top-level domain. */
    static final String IMPORTED = "@imported.invalid";

    static final int PASSWORD_LENGTH = 1024;
    private static final int USERNAME_LENGTH = 40;

    /** Plain letters only, so that one member cannot pass for another with a look-alike. */
    private static final Pattern USERNAME = Pattern.compile("\\w([\\w.-]*\\w)?");

    private static final String MAILBOX = "[^@\\p{Z}\\p{C}<>(),;:\\\\\"\\[\\]]+";
    private static final Pattern EMAIL =
            Pattern.compile(MAILBOX + "@[\\p{L}\\p{M}\\p{N}-]+(\\.[\\p{L}\\p{M}\\p{N}-]+)+");

    private AccountRules() {}

    /** The form in which names and addresses are compared, whatever their case and the server's language. */
    static String key(String text) {
        // Normalising takes time that grows with the square of the length, and no key is this long.
        String bounded = Texts.excerpt(text.strip(), 1000);
        return Normalizer.normalize(bounded, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }

    static void checkUsername(String username, Problems problems) {
        problems.checkLength(username, USERNAME_LENGTH, "username", "User name")
                .check(
                        USERNAME.matcher(username).matches(),
                        "username",
                        "User name can have only the letters a to z, digits and _, with . or - between them");
    }

    static void checkEmail(String email, Problems problems) {
        if (email.isEmpty()) {
            problems.add("email", "E-mail address cannot be empty");
        } else if (!problems.checkLength(email, 254, "email", "E-mail address").has("email")) {
            problems.check(
                    EMAIL.matcher(email).matches() && !key(email).endsWith(IMPORTED),
                    "email",
                    "E-mail address must look like name@example.org");
        }
    }

    static void checkPassword(String password, String field, Problems problems) {
        problems.check(
                        password.codePointCount(0, password.length()) >= 8,
                        field,
                        "Password must have at least 8 characters")
                .checkLength(password, PASSWORD_LENGTH, field, "Password");
    }

    /** A user name for someone who chose none, with room for a number behind it. */
    static String usernameFrom(String email) {
        String name = Normalizer.normalize(key(email).replaceFirst("[+@].*", ""), Normalizer.Form.NFD)
                .replaceAll("\\W", "");
        return name.isEmpty() ? "member" : name.substring(0, Math.min(name.length(), USERNAME_LENGTH - 10));
    }

    /** A name from another site, kept as it is if it can be. */
    static String usernameLike(String login) {
        return login.length() <= USERNAME_LENGTH - 10 && USERNAME.matcher(login).matches()
                ? login
                : usernameFrom(login);
    }
}
