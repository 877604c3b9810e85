package org.commonplace.core.signin;

import static org.commonplace.core.i18n.Message.msg;

import com.nulabinc.zxcvbn.StandardDictionaries;
import com.nulabinc.zxcvbn.StandardKeyboards;
import com.nulabinc.zxcvbn.Zxcvbn;
import com.nulabinc.zxcvbn.ZxcvbnBuilder;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.commonplace.core.ConcurrencyLimiter;
import org.commonplace.core.Disk;
import org.commonplace.core.Refusal;
import org.commonplace.core.account.AccountValidator;
import org.commonplace.core.account.User;
import org.commonplace.core.text.Texts;

/** Refuses the passwords that an attacker tries first: common ones, simple patterns, and the names of the member and the site. */
public final class PasswordStrengthChecker {
    /** The list has 30,000 passwords, and the estimate for one of them is its rank. */
    private static final int MIN_GUESSES = 100_000;

    /** The estimate takes quadratic time, and no common password is this long. */
    private static final int MAX_CHECKED_LENGTH = 64;

    private static final ConcurrencyLimiter LIMITER = new ConcurrencyLimiter(2, PasswordHasher.BUSY_MESSAGE);

    private PasswordStrengthChecker() {}

    public static void refuseIfCommon(String password, String field, String site, User member) {
        refuseIfCommon(password, field, site, member.username(), member.displayName(), member.email());
    }

    /** A password that is too short passes, because {@link AccountValidator} has the better message for it. */
    public static void refuseIfCommon(String password, String field, String... names) {
        if (password.length() < AccountValidator.MIN_PASSWORD_LENGTH || password.length() > MAX_CHECKED_LENGTH) {
            return;
        }
        List<String> words = Stream.concat(Stream.of("commonplace"), Stream.of(names))
                .map(name -> AccountValidator.normalize(Texts.excerpt(name, MAX_CHECKED_LENGTH)))
                .flatMap(name ->
                        Stream.concat(Stream.of(name, name.replace(" ", "")), Stream.of(name.split("[ @]", -1))))
                .filter(word -> !word.isEmpty())
                .toList();
        if (LIMITER.call(() -> estimateGuesses(password, words)) < MIN_GUESSES) {
            throw new Refusal.Invalid(
                    field, msg("That password is too easy to guess. Try a few words that do not belong together"));
        }
    }

    /** The list is read each time, because a password is chosen too rarely to keep it in memory. */
    private static double estimateGuesses(String password, List<String> words) {
        Zxcvbn estimator = Disk.call(() -> new ZxcvbnBuilder()
                .dictionary(StandardDictionaries.PASSWORDS_LOADER.load())
                .keyboards(StandardKeyboards.loadAllKeyboards())
                .build());
        // The library lowers the case by the default locale, which in Turkish would hide a capital I.
        return estimator.measure(password.toLowerCase(Locale.ROOT), words).getGuesses();
    }
}
