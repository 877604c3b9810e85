package org.commonplace.blueprints.recipes.amount;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Holds the English noun that a count refers to, and its position in the line. Only listed nouns are recognised, because the language of
 * a line is not known.
 */
record CountedNoun(int start, int end, String singular, String plural) {
    /** Each noun is written as its singular, followed by its plural if that is not formed with "s". */
    private static final List<List<String>> NOUNS = Stream.of("""
                    anchovy/anchovies apple apricot artichoke aubergine avocado bagel baguette banana beet biscuit breast bulb bun
                    cabbage carrot cauliflower cherry/cherries chicken chile chili/chilies chilli/chillies chop clementine clove cookie
                    courgette cracker crust cube cucumber date drumstick egg eggplant fig fillet grapefruit jalapeno jalapeño kiwi
                    leaf/leaves leek leg lemon lime loaf/loaves mango/mangoes muffin mushroom nectarine olive onion orange parsnip
                    peach/peaches pear pepper pineapple plum pod pomegranate potato/potatoes prawn pumpkin radish/radishes rib roll
                    sausage scallion shallot sheet slice sprig stalk steak stick strawberry/strawberries thigh tomato/tomatoes tortilla
                    turnip wedge white wing yolk""".split("\\s+"))
            .map(noun -> noun.contains("/") ? List.of(noun.split("/")) : List.of(noun, noun + "s"))
            .toList();

    /** After one of these words, the count no longer refers to the last noun: "1 wedge lemon", "1 lemon or lime". */
    private static final String NOT_A_MODIFIER = "(?:of|or|and|with|in|for|x|"
            + "(?:wedge|squeeze|scoop|ring|cube|strip|chunk|portion|serving|dollop|spoon|spoonful|quantity|batch)s?|"
            + Unit.pattern(Unit.Kind.values()) + ") ";

    private static final Pattern NOUN_PHRASE = Pattern.compile(
            " +(?:\\([^()]*\\) +)?(?:(?!" + NOT_A_MODIFIER + ")[\\p{L}-]+ ){0,3}?(?<noun>"
                    + String.join("|", NOUNS.stream().flatMap(List::stream).toList())
                    + ")(?= *(?:$|[,;(*+]|\\.$)| (?:- |(?:or|and) \\d|(?:for|plus|at|to|cut|beaten|\\w{3,}ed|\\w{3,}ly)\\b))",
            AmountPhrase.ANY_CASE);

    /** Finds the noun after a count that ends at this index. */
    static Optional<CountedNoun> after(String line, int index) {
        Matcher found = NOUN_PHRASE.matcher(line).region(index, line.length());
        if (!found.lookingAt()) {
            return Optional.empty();
        }
        return NOUNS.stream()
                .filter(forms -> forms.contains(found.group("noun").toLowerCase(Locale.ROOT)))
                .findFirst()
                .map(forms -> new CountedNoun(found.start("noun"), found.end("noun"), forms.get(0), forms.get(1)));
    }

    /** Replaces the noun with the form that agrees with the count, and keeps its capitals. */
    void inflect(StringBuilder line, Fraction count) {
        String written = line.substring(start, end);
        // A count that is nearer to 1 than to 1⅛ is printed as 1.
        String form = count.value() > 17 / 16.0 ? plural : singular;
        line.replace(
                start,
                end,
                written.equals(written.toUpperCase(Locale.ROOT))
                        ? form.toUpperCase(Locale.ROOT)
                        : written.charAt(0) + form.substring(1));
    }
}
