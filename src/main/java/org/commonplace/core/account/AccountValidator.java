package org.commonplace.core.account;

import static org.commonplace.core.i18n.Message.msg;

import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.commonplace.core.Problems;
import org.commonplace.core.text.Texts;

/** Validates and normalizes user names, email addresses and passwords, and derives user names. */
public final class AccountValidator {
    /** Ends the placeholder address of an imported account that has none. No email is delivered to this top-level domain. */
    public static final String IMPORTED_EMAIL_SUFFIX = "@imported.invalid";

    public static final int MIN_PASSWORD_LENGTH = 8;
    public static final int MAX_PASSWORD_LENGTH = 1024;
    private static final int MAX_EMAIL_LENGTH = 254;
    private static final int MAX_USERNAME_LENGTH = 40;

    /** Allows only ASCII letters, so that nobody can impersonate a member with look-alike characters. */
    private static final Pattern USERNAME = Pattern.compile("\\w([\\w.-]*\\w)?");

    private static final String MAILBOX = "[^@\\p{Z}\\p{C}<>(),;:\\\\\"\\[\\]]+";
    private static final Pattern EMAIL =
            Pattern.compile(MAILBOX + "@[\\p{L}\\p{M}\\p{N}-]+(\\.[\\p{L}\\p{M}\\p{N}-]+)+");

    private AccountValidator() {}

    /** Returns the form in which user names and email addresses are compared. It ignores case and the server's locale. */
    public static String normalize(String text) {
        // The text is truncated because normalizing takes quadratic time. No valid name or address is this long.
        String bounded = Texts.excerpt(text.strip(), 1000);
        return Normalizer.normalize(bounded, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }

    public static void checkUsername(String username, Problems problems) {
        problems.checkLength(
                        username,
                        MAX_USERNAME_LENGTH,
                        "username",
                        msg("User name cannot be longer than {limit} characters", MAX_USERNAME_LENGTH))
                .check(
                        USERNAME.matcher(username).matches(),
                        "username",
                        msg("User name can have only the letters a to z, digits and _, with . or - between them"));
    }

    public static void checkEmail(String email, Problems problems) {
        if (email.isEmpty()) {
            problems.add("email", msg("E-mail address cannot be empty"));
        } else if (!problems.checkLength(
                        email,
                        MAX_EMAIL_LENGTH,
                        "email",
                        msg("E-mail address cannot be longer than {limit} characters", MAX_EMAIL_LENGTH))
                .has("email")) {
            problems.check(
                    EMAIL.matcher(email).matches() && !normalize(email).endsWith(IMPORTED_EMAIL_SUFFIX),
                    "email",
                    msg("E-mail address must look like name@example.org"));
        }
    }

    public static void checkPassword(String password, String field, Problems problems) {
        problems.check(
                        password.codePointCount(0, password.length()) >= MIN_PASSWORD_LENGTH,
                        field,
                        msg("Password must have at least 8 characters"))
                .checkLength(
                        password,
                        MAX_PASSWORD_LENGTH,
                        field,
                        msg("Password cannot be longer than {limit} characters", MAX_PASSWORD_LENGTH));
    }

    public static void checkDisplayName(String name, Problems problems) {
        problems.checkLength(name, 80, "display_name", msg("Name cannot be longer than {limit} characters", 80));
    }

    /** Returns empty for a zone that this JDK does not know. */
    public static Optional<ZoneId> parseTimeZone(String id) {
        try {
            return Optional.of(ZoneId.of(id));
        } catch (DateTimeException unknown) {
            return Optional.empty();
        }
    }

    /** Derives a user name for someone who chose none. It is short enough for a number to be appended. */
    public static String usernameFromEmail(String email) {
        String name = Normalizer.normalize(normalize(email).replaceFirst("[+@].*", ""), Normalizer.Form.NFD)
                .replaceAll("\\W", "");
        return name.isEmpty() ? "member" : name.substring(0, Math.min(name.length(), MAX_USERNAME_LENGTH - 10));
    }

    /** Converts a login from another site to a user name. A login that is valid and short enough is not changed. */
    public static String usernameFromLogin(String login) {
        return login.length() <= MAX_USERNAME_LENGTH - 10
                        && USERNAME.matcher(login).matches()
                ? login
                : usernameFromEmail(login);
    }
}
