package org.commonplace.core.appearance;

import static org.commonplace.core.i18n.Message.msg;

import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.commonplace.core.Problems;
import org.commonplace.core.appearance.CssTokenizer.Token;
import org.commonplace.core.i18n.Message;
import org.commonplace.core.text.Texts;

/** Refuses CSS that would load from another host. The Content-Security-Policy blocks that too, but it would not tell the admin why. */
public final class CssValidator {
    public static final int MAX_LENGTH = 50_000;

    /** In these functions, a string is an address. */
    private static final Set<String> LOADING = Set.of("url", "src", "image", "image-set", "-webkit-image-set");

    /** These functions stand for a value from elsewhere, which cannot be checked. */
    private static final Set<String> SUBSTITUTING = Set.of("var", "env", "attr", "inherit");

    /** Browsers drop these characters from an address before they parse it. */
    private static final Pattern IGNORED = Pattern.compile("^[\\x00-\\x20]+|[\\t\\n\\r]");

    private static final Pattern NAMES_A_HOST = Pattern.compile("(?i)[/\\\\]{2}|(?!data:)[a-z][a-z0-9+.-]*:");

    private final CssTokenizer tokens;

    /** How many brackets are open since the outermost loading function, including its own. */
    private int loadingDepth;

    private CssValidator(String css) {
        tokens = new CssTokenizer(css);
    }

    /** Adds the first problem that the CSS has, under the field {@code css}. */
    public static void check(String css, Problems problems) {
        problems.checkLength(css, MAX_LENGTH, "css", msg("CSS cannot be longer than {limit} characters", MAX_LENGTH));
        CssValidator validator = new CssValidator(problems.has("css") ? "" : css);
        while (validator.tokens.hasNext() && !problems.has("css")) {
            validator.problemOf(validator.tokens.next()).ifPresent(problem -> problems.add("css", problem));
        }
    }

    private Optional<Message> problemOf(Token token) {
        return switch (token.type()) {
            case AT_KEYWORD ->
                token.value().equals("import")
                        ? Optional.of(msg(
                                "Line {line} has @import, which is not allowed. Paste the rules here instead",
                                token.line()))
                        : Optional.empty();
            case URL -> checkAddress(token);
            case STRING -> loadingDepth > 0 ? checkAddress(token) : Optional.empty();
            case FUNCTION -> enter(token);
            case CLOSING_BRACKET -> {
                loadingDepth = Math.max(0, loadingDepth - 1);
                yield Optional.empty();
            }
            case OTHER -> Optional.empty();
        };
    }

    private Optional<Message> enter(Token function) {
        String name = function.value();
        if (loadingDepth > 0 && (SUBSTITUTING.contains(name) || name.startsWith("--"))) {
            return Optional.of(msg(
                    "Line {line} takes an address from a variable, which cannot be checked. Write the address itself",
                    function.line()));
        }
        loadingDepth += loadingDepth > 0 || LOADING.contains(name) ? 1 : 0;
        return Optional.empty();
    }

    private static Optional<Message> checkAddress(Token token) {
        String address = IGNORED.matcher(token.value()).replaceAll("");
        return NAMES_A_HOST.matcher(address).lookingAt()
                ? Optional.of(msg(
                        "Line {line} loads {address}, but CSS cannot load from another host. Use a path on this site, without its host name, or a data: address",
                        token.line(),
                        Texts.excerpt(Texts.printable(address).strip(), 80)))
                : Optional.empty();
    }
}
