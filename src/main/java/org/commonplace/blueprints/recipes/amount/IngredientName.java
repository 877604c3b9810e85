package org.commonplace.blueprints.recipes.amount;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Holds an ingredient's name and any pack or piece unit before it, such as "cans" in "(14 oz) cans of tomatoes". */
record IngredientName(String name, String unitWord) {
    private static final Pattern BRACKETED = Pattern.compile("\\([^()]*(?:\\)|$)|\\[[^\\[\\]]*]");
    private static final Pattern PREFIX = Pattern.compile(
            "^(?:[^\\p{L}\\p{N}]|(?:x|plus|and|or|to)(?= *\0))*(?:(?<unit>"
                    + Unit.pattern(Unit.Kind.PACK, Unit.Kind.COUNT)
                    + ")\\.? +(?=\\p{L}))?(?:(?:of|de|di|an?) +|d['’])*",
            AmountPhrase.ANY_CASE);

    /** The comma in "skinless, boneless thighs" does not end the name. */
    private static final Pattern ADJECTIVE =
            Pattern.compile("(?i)^(\\w+(?:less|[^e]ed)|fresh|ripe|raw|cold|firm|mild|large|small|fine|strong),");

    private static final Pattern SUFFIX =
            Pattern.compile("(?i)(?:[,;\0]| - | (?:to taste|to serve|as needed|for |plus )).*");

    /** Parses the part of the line that contains the name. Each number in it must have been replaced with a NUL character. */
    static IngredientName parse(String words) {
        String bare =
                BRACKETED.matcher(BRACKETED.matcher(words).replaceAll(" ")).replaceAll(" ");
        Matcher front = PREFIX.matcher(bare);
        String unit = front.lookingAt() ? front.group("unit") : null;
        String name = SUFFIX.matcher(
                        ADJECTIVE.matcher(bare.substring(front.end())).replaceFirst("$1"))
                .replaceFirst("")
                .replaceFirst("(?: (?:or|x|about|à|de|da|van)|[ :.…*-])++$", "")
                .replaceAll(" +", " ");
        return new IngredientName(name, unit == null ? "" : unit);
    }

    @Nullable
    Unit unit() {
        return unitWord.isEmpty() ? null : Unit.fromSpelling(unitWord);
    }
}
