package org.commonplace.blueprints.recipes.amount;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class IngredientTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1/2 cup milk                      | 1/2    |     | cup   | milk          | 1 cup milk
            ¾ cup oats                        | 3/4    |     | cup   | oats          | 1½ cups oats
            1½ tsp salt                       | 3/2    |     | tsp   | salt          | 3 tsp salt
            1 1/2 Tablespoons of oil          | 3/2    |     | tbsp  | oil           | 3 Tablespoons of oil
            1-1/2 lb. beef, cut in 2cm cubes  | 3/2    |     | lb    | beef          | 3 lb. beef, cut in 2cm cubes
            0.5 kg potatoes                   | 1/2    |     | kg    | potatoes      | 1 kg potatoes
            1,5 l milk                        | 3/2    |     | l     | milk          | 3 l milk
            1,25 l stock                      | 5/4    |     | l     | stock         | 2,5 l stock
            1.000 g Mehl                      | 1000   |     | g     | Mehl          | 2000 g Mehl
            2-3 eggs                          | 2      | 3   |       | eggs          | 4-6 eggs
            2 to 3 cloves garlic, crushed     | 2      | 3   | clove | garlic        | 4 to 6 cloves garlic, crushed
            250g/9oz carrots, grated          | 250    |     | g     | carrots       | 500g/18oz carrots, grated
            500g/1lb 2oz flour                | 500    |     | g     | flour         | 1000g/2lb 4oz flour
            1 cup (240 ml) water              | 1      |     | cup   | water         | 2 cups (480 ml) water
            ½ cup plus 2 tsp sugar            | 1/2    |     | cup   | sugar         | 1 cup plus 4 tsp sugar
            1 (14 oz) can tomatoes            | 1      |     | can   | tomatoes      | 2 (14 oz) can tomatoes
            1 can (398 ml/14 oz) beans        | 1      |     | can   | beans         | 2 cans (398 ml/14 oz) beans
            2 x 400g/14oz tins tomatoes       | 2      |     | can   | tomatoes      | 4 x 400g/14oz tins tomatoes
            2 x 400g chickpeas                | 2      |     |       | chickpeas     | 4 x 400g chickpeas
            2 28-ounce cans tomatoes          | 2      |     | can   | tomatoes      | 4 28-ounce cans tomatoes
            400g tin tomatoes                 | 400    |     | g     | tomatoes      | 2 x 400g tin tomatoes
            4 fillets (about 6 oz each)       | 4      |     |       | fillets       | 8 fillets (about 6 oz each)
            2 lemons (about 200 g)            | 2      |     |       | lemons        | 4 lemons (about 400 g)
            450g onions, or 24 small ones     | 450    |     | g     | onions        | 900g onions, or 48 small ones
            2 cups water (about 75 degrees)   | 2      |     | cup   | water         | 4 cups water (about 75 degrees)
            2 onions, cut into 8 wedges       | 2      |     |       | onions        | 4 onions, cut into 8 wedges
            One 4- to 5-pound ham             | 1      |     |       | ham           | 2 x 4- to 5-pound ham
            Juice of ½ lemon                  | 1/2    |     |       | lemon         | Juice of 1 lemon
            - about 2 T butter                | 2      |     | tbsp  | butter        | - about 4 T butter
            2 T-bone steaks                   | 2      |     |       | T-bone steaks | 4 T-bone steaks
            3 EL Öl                           | 3      |     | tbsp  | Öl            | 6 EL Öl
            ２００ｇ　砂糖                      | 200    |     | g     | 砂糖           | 400g　砂糖
            醤油 大さじ1/2                      | 1/2    |     | tbsp  | 醤油           | 醤油 大さじ1
            玉ねぎ２個                          | 2      |     | piece | 玉ねぎ         | 玉ねぎ4個
            2 skinless, boneless thighs       | 2      |     |       | skinless boneless thighs | 4 skinless, boneless thighs
            1 can (14 oz) peas, or 1 cup dry  | 1      |     | can   | peas          | 2 cans (14 oz) peas, or 2 cups dry
            カレー粉 大さじ1と1/2                | 3/2    |     | tbsp  | カレー粉       | カレー粉 大さじ3
            1 e 1/2 xícara de leite           | 3/2    |     | glass | leite         | 3 xícaras de leite
            2 eller 3 ägg                     | 2      | 3   |       | ägg           | 4 eller 6 ägg
            2 eggs, 1 yolk                    | 2      |     |       | eggs          | 4 eggs, 2 yolks
            4 pavés de 150 g                  | 4      |     |       | pavés         | 8 pavés de 150 g
            1 c à c de sel                    | 1      |     | tsp   | sel           | 2 c à c de sel
            1 lb shrimp (21-25 count)         | 1      |     | lb    | shrimp        | 2 lb shrimp (21-25 count)
            Flour 200 g                       | 200    |     | g     | Flour         | Flour 400 g
            Eggs (large), 5                   | 5      |     |       | Eggs          | Eggs (large), 10
            Lait 1/2 écrémé : 25 cl           | 25     |     | cl    | Lait 1/2 écrémé | Lait 1/2 écrémé : 50 cl
            1kg500 de pommes                  | 3/2    |     | kg    | pommes        | 3 kg de pommes
            1l250ml de lait                   | 5/4    |     | l     | lait          | 2,5 l de lait
            1lb2oz flour                      | 9/8    |     | lb    | flour         | 2lb 4oz flour
            1 tsp 5-spice                     | 1      |     | tsp   | 5-spice       | 2 tsp 5-spice
            1 tsp 5 spice powder              | 1      |     | tsp   | 5 spice powder | 2 tsp 5 spice powder
            200 g 00 flour                    | 200    |     | g     | 00 flour      | 400 g 00 flour
            200 g farine T55                  | 200    |     | g     | farine T55    | 400 g farine T55
            1 lb 80/20 beef                   | 1      |     | lb    | 80/20 beef    | 2 lb 80/20 beef
            1 cup water (110F/43C)            | 1      |     | cup   | water         | 2 cups water (110F/43C)
            1 tsp salt (note 2)               | 1      |     | tsp   | salt          | 2 tsp salt (note 2)
            간장 1큰술                          | 1      |     | tbsp  | 간장           | 간장 2큰술
            양파 1/2개                          | 1/2    |     | piece | 양파           | 양파 1개
            生抽2汤匙                           | 2      |     | tbsp  | 生抽           | 生抽4汤匙
            9-inch pie crust                  | 1      |     |       | pie crust     | 2 x 9-inch pie crust
            20 cm pastry case                 | 1      |     |       | pastry case   | 2 x 20 cm pastry case
            2 cm ginger                       | 2      |     | cm    | ginger        | 4 cm ginger
            1 inch fresh ginger               | 1      |     | inch  | fresh ginger  | 2 inches fresh ginger
            """)
    void aLineIsReadAndDoubled(String line, String low, String high, String unit, String name, String doubled) {
        Ingredient ingredient = Ingredient.parse(line);
        assertThat(ingredient.amount())
                .contains(new Amount(fraction(low), fraction(high), unit == null ? null : Unit.named(unit)));
        assertThat(ingredient.name()).isEqualTo(name);
        assertThat(ingredient.times(fraction("2")).text(UnitSystem.WRITTEN)).isEqualTo(doubled);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "salt to taste",
                "a pinch of salt",
                "2% milk",
                "00 flour",
                "Mehl Type 405",
                "80/20 ground beef",
                "5-spice powder",
                "7up",
                "half and half",
                "11/2 cups rice",
                "1,500 raisins",
                "1/0 cup sugar",
                "3-2 eggs",
                "1. Flour",
                "Oil for a 23cm tin",
                "Salt, 10 g per litre",
                "Vitamin B12",
                "Celery, cut into 4-inch lengths",
                "Yeast dissolved in 2 tbsp water",
                "2-400g tins tomatoes",
                "one and a half cups milk",
                "2 tazas y media de leche",
                "1 kg 500 de farine",
                "1'5 kg patatas",
                "1, 5 l Milch",
                "卵 1個半",
                "one or two eggs",
                "between 2 and 3 cups water",
                "4 salmon fillets (6 oz)",
                "a 400g tin of tomatoes",
                "Tomatoes 2 x 400g",
                "1 - 8 oz cream cheese",
                "4/5 cucchiai",
                "Spaghetti n. 5",
                "9x13 pan",
                "100 g pasta per person",
                "5 spice powder",
                "five spice powder",
                "7 grain bread",
                "1kg5 de pommes",
                "1cup2tbsp flour",
                "2 eggs 1 yolk",
                "2 eggs (or 3)",
                "2 eggs plus one yolk",
                "1 cup butter = 2 sticks",
                "170 g butter (11/2 sticks)",
                "400g tin tomatoes, or 6 fresh",
                "2 cups beans or a 15-ounce can",
                "설탕 1큰술 반"
            })
    void aLineThatIsNotUnderstoodIsNeverGuessedAt(String line) {
        Ingredient ingredient = Ingredient.parse(line).times(fraction("3"));
        assertThat(ingredient.amount()).isEmpty();
        assertThat(ingredient.text(UnitSystem.US)).isEqualTo(line);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1/3 cup oil      | 3    | 1 cup oil
            0.333 cup oil    | 2    | ⅔ cup oil
            ¼ cup oil        | 1/2  | 2 tbsp oil
            ¾ cup oil        | 1/2  | ¼ cup + 2 tbsp oil
            1 tbsp oil       | 1/3  | 1 tsp oil
            1 tsp salt       | 2/7  | ¼ tsp salt
            ¼ tsp salt       | 1/6  | 1 pinch salt
            1 EL Öl          | 1/3  | ⅓ EL Öl
            500 g flour      | 2/3  | 333 g flour
            7 g yeast        | 1/3  | 2.3 g yeast
            1 kg flour       | 1/3  | 333 g flour
            ½ l milk         | 3    | 1½ l milk
            1 lb beef        | 4/3  | 1 lb 5½ oz beef
            1 lb beef        | 1/3  | 5¼ oz beef
            2 eggs           | 2/3  | 1⅓ eggs
            2 cups rice      | 1/2  | 1 cup rice
            400g tin beans   | 1/2  | ½ x 400g tin beans
            6 tbsp butter    | 4    | 1½ cups butter
            1lb 2oz flour    | 1/2  | 9oz flour
            1 pint 5fl oz water | 2 | 2 pints 10 fl oz water
            1 egg            | 2    | 2 eggs
            2 Eggs, beaten   | 1/2  | 1 Egg, beaten
            1 large egg yolk | 3    | 3 large egg yolks
            1 bay leaf       | 2    | 2 bay leaves
            1 tomato (ripe)  | 3/2  | 1½ tomatoes (ripe)
            1 wedge lemon    | 2    | 2 wedge lemon
            1 cup onion      | 2    | 2 cups onion
            1 Zwiebel        | 2    | 2 Zwiebel
            1 Zehe Knoblauch | 3    | 3 Zehen Knoblauch
            2 Zehen Knoblauch | 1/2 | 1 Zehe Knoblauch
            1 Bund Dill      | 2    | 2 Bund Dill
            8 EL Öl          | 2    | 16 EL Öl
            1 Liter Milch    | 2    | 2 Liter Milch
            1 liter milk     | 2    | 2 liters milk
            1 Tube Senf      | 2    | 2 Tuben Senf
            1 Tasse Reis     | 2    | 2 Tassen Reis
            1 tasse de riz   | 2    | 2 tasses de riz
            1 c/s d'huile    | 2    | 2 c/s d'huile
            250 gram bloem   | 2    | 500 gram bloem
            1 кг муки        | 1/3  | 0.33 кг муки
            1 Tablespoon oil | 2    | 2 Tablespoons oil
            """)
    void anyFactorGivesWhatACookCanMeasure(String line, String factor, String scaled) {
        assertThat(Ingredient.parse(line).times(fraction(factor)).text(UnitSystem.WRITTEN))
                .isEqualTo(scaled);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 cup milk             | METRIC | 235 ml milk
            8 oz cheese            | METRIC | 225 g cheese
            3 lb beef              | METRIC | 1.36 kg beef
            1-2 oz nuts            | METRIC | 28-55 g nuts
            2 tsp salt             | METRIC | 2 tsp salt
            1 (14 oz) can beans    | METRIC | 1 (14 oz) can beans
            1 cup (250 ml) milk    | METRIC | 1 cup (250 ml) milk
            250 ml milk            | US     | 1 cup milk
            30ml oil               | US     | 2 tbsp oil
            100g butter            | US     | 3½oz butter
            450 g beef             | US     | 1 lb beef
            250g/9oz carrots       | US     | 250g/9oz carrots
            """)
    void weightsAndVolumesAreShownInEitherSystem(String line, UnitSystem units, String shown) {
        assertThat(Ingredient.parse(line).text(units)).isEqualTo(shown);
    }

    @Property(seed = "6", tries = 500)
    void scalingByOneChangesNothing(@ForAll("lines") String line) {
        Ingredient ingredient = Ingredient.parse(line);
        assertThat(ingredient.times(Fraction.ONE).text(UnitSystem.WRITTEN)).isEqualTo(line);
        assertThat(ingredient.times(Fraction.ONE).amount()).isEqualTo(ingredient.amount());
    }

    @Property(seed = "6", tries = 2000)
    void scalingByNAndThenByItsInverseGivesTheSameAmounts(
            @ForAll("lines") String line, @ForAll @IntRange(min = 2, max = 97) int n) {
        Ingredient ingredient = Ingredient.parse(line);
        for (Fraction factor : List.of(Fraction.of(n, 1), Fraction.of(1, n))) {
            Ingredient scaled = ingredient.times(factor);
            assertThat(scaled.times(Fraction.ONE.dividedBy(factor)).amount()).isEqualTo(ingredient.amount());
            assertThat(UnitSystem.values())
                    .allSatisfy(units -> assertThat(scaled.text(units)).doesNotContain("null"));
            new IngredientAggregator().add(scaled);
        }
    }

    /** Parses the formatted line again, which detects wrong rounding or a wrong conversion to a smaller unit. */
    @Property(seed = "6", tries = 1000)
    void whatIsPrintedIsNearTheExactAmount(
            @ForAll("units") String unit,
            @ForAll @IntRange(min = 1, max = 40) int times,
            @ForAll @IntRange(min = 1, max = 12) int over) {
        Ingredient scaled = Ingredient.parse("3 " + unit + " flour").times(Fraction.of(times, over));
        for (UnitSystem units : UnitSystem.values()) {
            Amount printed = Ingredient.parse(scaled.text(units)).amountToBuy().orElseThrow();
            assertThat(printed.convertTo(Unit.named(unit))
                            .low()
                            .dividedBy(scaled.amount().orElseThrow().low())
                            .value())
                    .as(scaled.text(units))
                    .isBetween(0.8, 1.2);
        }
    }

    @Provide
    Arbitrary<String> units() {
        return Arbitraries.of("kg", "l", "dl", "cup", "tbsp", "tsp", "oz", "lb", "fl oz", "pint", "quart", "gallon");
    }

    @Provide
    Arbitrary<String> lines() {
        return Arbitraries.of(
                        "1", "2", "0", "12", "250", "½", "⅐", "３", "/", "/", "-", ".", ",", " ", " ", " ", " x ",
                        " to ", "(", ")", ":", "g", " cup", "lb", "oz", " pint ", "fl oz", " can", "cm", "%", " egg",
                        "one ", " each", " plus ", "大さじ", "İ", "ſ", "🎉")
                .list()
                .ofMaxSize(12)
                .map(parts -> String.join("", parts));
    }

    private static Fraction fraction(String text) {
        return text == null
                ? null
                : Fraction.of(Long.parseLong(text.split("/")[0]), Long.parseLong((text + "/1").split("/")[1]));
    }
}
