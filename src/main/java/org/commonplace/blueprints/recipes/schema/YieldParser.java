package org.commonplace.blueprints.recipes.schema;

import java.text.Normalizer;
import java.util.List;
import java.util.regex.Pattern;
import org.commonplace.blueprints.recipes.amount.Unit;
import org.commonplace.core.text.Texts;
import org.jspecify.annotations.Nullable;

/** Reads the number of servings from the texts that say how much a recipe makes. */
public final class YieldParser {
    private static final Pattern ONLY_SERVINGS = Pattern.compile(
            "(?iu)(?:serves|für|voor|pour|para|per)?:? ?\\d+ ?(?:(?:serv|por[tcçz]|pers|people|racion|dose|adag|人)[\\p{L}()/.]*)?");

    private static final String NUMBER = "\\d++(?:[.,/⁄]\\d++| \\d[/⁄]\\d)?";
    private static final String UNIT =
            "[ -]?(?!in (?:total|all))(?:" + Unit.measurePattern() + "|er|′′|'')(?![\\p{IsLatin}\\p{IsCyrillic}])";

    /** Matches a size, a weight or a volume, such as "9x13", "8- or 9-inch" and "750 g". None of them counts servings. */
    private static final Pattern MEASURE =
            Pattern.compile("(?iu)(?:[ø⌀] ?N|N(?:(?:U)?[ -]?(?:[x×*]|by)[ -]?N)++(?:U)?|N(?:-? ?(?:[-–]|to|or) ?N)?U)"
                    .replace("N", NUMBER)
                    .replace("U", UNIT));

    private static final Pattern COUNT =
            Pattern.compile("(?<![\\d.,/⁄])(\\d{1,5})(?:\\.0+)?(?![\\d/⁄]|[.,]\\d| \\d[/⁄]\\d)( ?(?i:dozen))?");

    private YieldParser() {}

    /** Returns the first count of servings or pieces, or null if the texts give none. */
    public static @Nullable Integer servings(List<String> yields) {
        return yields.stream()
                .map(text -> Normalizer.normalize(Texts.excerpt(text, 300), Normalizer.Form.NFKC))
                .map(text -> MEASURE.matcher(text).replaceAll(";"))
                .flatMap(text -> COUNT.matcher(text).results().limit(1))
                .map(number -> Integer.parseInt(number.group(1)) * (number.group(2) == null ? 1 : 12))
                .filter(number -> number > 0 && number <= RecipeContent.MAX_SERVINGS)
                .findFirst()
                .orElse(null);
    }

    /** Returns whether the text says nothing but the number of servings, so that it need not be kept beside that number. */
    public static boolean isOnlyServings(String text) {
        return ONLY_SERVINGS.matcher(text).matches();
    }
}
