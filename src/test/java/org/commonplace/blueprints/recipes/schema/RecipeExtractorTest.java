package org.commonplace.blueprints.recipes.schema;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.json.Json;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import org.commonplace.core.Refusal;
import org.commonplace.testing.FuzzText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RecipeExtractorTest {
    private static final String TOAST =
            "\"@type\": \"Recipe\", \"name\": \"Toast\", \"recipeIngredient\": [\"1 slice\", \"butter\"]";

    /** R stands for the fields of a recipe. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "{R}",
                "//<![CDATA[{R}//]]>",
                "[{'@type': 'Recipe', '@id': 'r', 'name': 'Toast'}, {'@id': 'r', 'recipeIngredient': {'0': '1 slice', '2': 'butter'}}]",
                "{'@type': 'Recipe', 'name': 'Toast', 'recipeIngredient': {'itemListElement': [{'@type': 'ListItem', 'item': '1 slice'}, 'butter']}}",
                "[{\"@type\": \"WebSite\"}, [{R}]]",
                "{\"@graph\": [{\"@type\": \"Recipe\", \"name\": \"A teaser\"}, {R}]}",
                "{\"@type\": \"WebPage\", \"mainEntity\": {R}}",
                "{\"@type\": \"Person\"}{R};",
                "//<![CDATA[\n{R,}\n//]]>",
                "<!-- {R /* note */ } -->",
                "{\"description\": \"A \"very\" good, \"crisp\" one\n\tindeed \\'so\\' \\u12\", R}",
                "{\"description\": \"No comma after it\"\n R, \"image\": , \"video\": null",
                "{R, \"recipeInstructions\": [{\"text\": \"Cut off her",
                "{'@type': ['Article', 'http://schema.org/Recipe'], 'schema:Name': 'Toast', ingredients: '1 slice<br>butter'}",
                "{&quot;@type&quot;:&quot;Recipe&quot;,&quot;name&quot;:&quot;Toast&quot;,&quot;recipeIngredient&quot;:[[&quot;1 slice&quot;,&quot;&quot;,&quot;butter&quot;]]}",
                "{\"@type\": \"recipe\", \"name\": {\"@value\": \"<b>Toast</b>\"}, \"recipeIngredient\": [{\"value\": 1, \"name\": \"slice\"}, \" butter&amp;nbsp;\"]}"
            })
    void theRecipeIsFoundHoweverItsJsonIsWrappedOrBroken(String json) {
        SchemaRecipe found = read(
                "<script type='application/ld+json'>not JSON {{</script>" + script(json.replaceAll("\\bR\\b", TOAST)));
        assertThat(found.title()).isEqualTo("Toast");
        assertThat(found.content().ingredients()).extracting(Line::text).containsExactly("1 slice", "butter");
    }

    @Test
    void sectionsKeepTheirHeadingsAndOrderAndReferencesAreFollowed() {
        SchemaRecipe found = read(script("""
                {"@graph": [{"@id": "#i", "@type": "ImageObject", "url": "/a b.jpg"}, {"@id": "#p", "@type": "Person", "name": "Sample Cook"},
                 {"@type": ["Recipe", "Article"], "name": "Mac &amp;amp; cheese", "image": {"@id": "#i"}, "author": {"@id": "#p"},
                  "recipeYield": ["4", "4 servings"], "cookTime": "PT90M", "totalTime": {"@type": "Duration", "maxValue": "PT2H"},
                  "keywords": "Pasta, quick meal,a keyword far too long for a tag", "recipeIngredient": ["pasta"],
                  "recipeInstructions": [
                    {"@type": "HowToStep", "name": "Step 1", "text": "1. Boil <i>water</i>."},
                    {"@type": "HowToSection", "name": "Sauce:", "itemListElement": [
                      {"@type": "HowToStep", "name": "Melt 1.5 oz."},
                      {"@type": "HowToStep", "itemListElement": [{"@type": "HowToDirection", "text": "Stir until < 80°."}]}]},
                    {"@type": "HowToSection", "name": "Bake", "itemListElement": "<ol><li>Cover.<li>Wait.</ol>"}]}]}"""));
        assertThat(found)
                .isEqualTo(new SchemaRecipe(
                        "Mac & cheese",
                        List.of("pasta", "quick-meal"),
                        "https://example.org/a%20b.jpg",
                        new RecipeContent(
                                "",
                                4,
                                "",
                                null,
                                90,
                                120,
                                List.of(new Line("pasta", null)),
                                List.of(
                                        new Line("Boil water.", null),
                                        new Line("Melt 1.5 oz.", "Sauce"),
                                        new Line("Stir until < 80°.", "Sauce"),
                                        new Line("Cover.", "Bake"),
                                        new Line("Wait.", "Bake")),
                                "Sample Cook",
                                "https://example.org/toast")));
    }

    @ParameterizedTest
    @CsvSource({"itemscope itemtype,itemprop", "typeof,property"})
    void microdataAndRdfaAreRead(String scope, String property) {
        SchemaRecipe found = read("""
                <div SCOPE="http://schema.org/Recipe">
                  <p PROP="author" SCOPE="http://schema.org/Person"><b PROP="name">Sample Cook</b></p>
                  <h1 PROP="name">Rye
                     toast</h1><img PROP="image" src="t.jpg"><time PROP="prepTime" datetime="PT5M">soon</time>
                  <span PROP="recipeYield">2 dozen fingers</span>
                  <ul><li PROP="ingredients"><b>1</b> slice<li PROP="ingredients">butter</ul>
                  <div PROP="recipeInstructions"><p>Toast
                     it.</p><p>Spread.<br>Eat.</p></div>
                </div>""".replace("SCOPE", scope).replace("PROP", property));
        assertThat(List.of(
                        found.title(),
                        found.picture(),
                        found.content().sourceName(),
                        found.content().makes()))
                .containsExactly("Rye toast", "https://example.org/t.jpg", "Sample Cook", "2 dozen fingers");
        assertThat(List.of(found.content().servings(), found.content().prepMinutes()))
                .containsExactly(24, 5);
        assertThat(found.content().ingredients()).extracting(Line::text).containsExactly("1 slice", "butter");
        assertThat(found.content().steps()).extracting(Line::text).containsExactly("Toast it.", "Spread.", "Eat.");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<ul itemprop=recipeIngredient><li>1<sup>1</sup>/2 cups<li>butter</ul><ul itemprop=recipeIngredient><li>salt <li></ul>",
                "<ul itemprop=ingredients><li itemprop=ingredients>1 1/2 cups<li itemprop=ingredients>butter<li itemprop=ingredients>salt</ul>",
                "<p itemprop=recipeIngredient itemscope>1 1/2 <a itemprop=name>cups</a></p><p itemprop=recipeIngredient>butter<p itemprop=recipeIngredient>salt",
                "</div><p itemprop=recipeIngredient>1 1/2 cups<p itemprop=recipeIngredient>butter<p itemprop=recipeIngredient>salt"
            })
    void carelessMicrodataStillGivesItsLines(String markup) {
        SchemaRecipe found = read(
                "<div itemscope itemtype='https://schema.org/Recipe'><i itemprop=author><b itemprop=name>Sample</b></i><h1 itemprop=name>Toast</h1>"
                        + markup);
        assertThat(found.title()).isEqualTo("Toast");
        assertThat(found.content().ingredients())
                .extracting(Line::text)
                .containsExactly("1 1/2 cups", "butter", "salt");
    }

    @Test
    void noWordsAreLostFromStepsOrTitles() {
        SchemaRecipe found = read(
                script(
                        "{'@type': 'Recipe', 'name': 'Cake <Vegan>', 'recipeInstructions': [{'name': 'Step 1', 'description': 'Mix.'}, {'text': ['Stir.', 'Bake.']}]}"));
        assertThat(found.title()).isEqualTo("Cake <Vegan>");
        assertThat(found.content().steps()).extracting(Line::text).containsExactly("Mix.", "Stir. Bake.");
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1252,,,Crème €", "windows-1252,,iso-8859-1,Crème €", "windows-1252,utf-8,,Crème",
                "UTF-8,,iso-8859-1,Crème",
        "Shift_JIS,,Shift_JIS,肉じゃが", "windows-1251,windows-1251,koi8-r,Борщ", "UTF-16,,utf-8,Crème",
                "ISO-8859-2,,iso-8859-2,Żurek"
    })
    void aPageIsReadInItsOwnEncoding(Charset charset, String header, String declared, String title) {
        String page =
                (declared == null ? "" : "<meta http-equiv=Content-Type content='text/html; charset=" + declared + "'>")
                        + script("{" + TOAST.replace("Toast", title) + "}");
        assertThat(RecipeExtractor.extract(
                                () -> page.getBytes(charset), header == null ? "" : "text/html; charset=" + header, "")
                        .title())
                .isEqualTo(title);
    }

    @Test
    void aStrayWesternByteInAUtf8PageIsReadAsItsLetter() {
        byte[] page =
                script("{" + TOAST.replace("Toast", "Cr~me brûlée 🍮") + "}").getBytes(StandardCharsets.UTF_8);
        page[new String(page, StandardCharsets.ISO_8859_1).indexOf('~')] = (byte) 0xE8;
        assertThat(RecipeExtractor.extract(() -> page, "", "").title()).isEqualTo("Crème brûlée 🍮");
    }

    @ParameterizedTest
    @CsvSource({
        "PT1H30M,90",
        "P0Y0M0DT0H20M0.000S,20",
        "P1DT2H,1560",
        "PT1.5H,90",
        "PT90,90",
        "PT5400S,90",
        "P20M,20",
        "90,90",
        "1:30,90",
        "1 hour 30 mins,90",
        "1½ hrs,90",
        "20-25 min,25",
        "1 Std. 5 Min.,65",
        "1h30,90",
        "１時間３０分,90",
        "１：３０,90",
        "'1,5 Stunden',90",
        "PT,",
        "overnight,",
        "-PT5M,",
        "3 eggs,",
        "PT99999999H,"
    })
    void durationsAreRead(String text, Integer minutes) {
        assertThat(DurationFormat.parse(text).orElse(null)).isEqualTo(minutes);
    }

    @Test
    void aPageWithNoRecipeSaysSoAndAnEndlessOneIsRefused() {
        for (String page : List.of(
                "",
                "<h1>Toast</h1>",
                script("{\"@type\": \"Recipe\", \"name\": \"Only a name\"}"),
                script("[".repeat(100_000)))) {
            assertThatThrownBy(() -> read(page))
                    .isInstanceOf(Refusal.Invalid.class)
                    .hasMessageContaining("no recipe in this page");
        }
        assertThatThrownBy(() -> read("<br>".repeat(200_001))).isInstanceOf(Refusal.TooLarge.class);
        String circle = "{\"@id\": \"a\", \"@type\": \"HowToSection\", \"itemListElement\": ["
                + "{\"@id\": \"a\"},".repeat(500) + "]}";
        assertThat(read(script("{" + TOAST + ", \"recipeInstructions\": " + circle + "}"))
                        .content()
                        .steps())
                .isEmpty();
        assertThatThrownBy(() -> read(script("{\"@type\": \"Recipe\", \"recipeIngredient\": " + circle + "}")))
                .isInstanceOf(Refusal.TooLarge.class);
    }

    @Test
    void anItemThatRefersToWhatHoldsItIsReadOnce() {
        String page = "<div id=a>" + "<div>".repeat(500)
                + "<div typeof=Recipe property=x itemref=a><i property=recipeIngredient>1 egg</i>";
        assertThat(read(page).content().ingredients()).containsExactly(new Line("1 egg", null));
    }

    @Property(seed = "6", tries = 500)
    void validJsonIsReadAsItIsAndAnythingElseWithoutFailing(
            @ForAll @Chars({'"', '\'', '\\', ',', ':', '{', '}', '[', ']', '/', '*', 'u', 'a', '1', ' ', '\n'})
                    String text) {
        LenientJsonParser.parse(List.of(text));
        Map<String, Object> data = Map.of("a", List.of(text, text, Map.of("b", text)), "c", text);
        assertThat(LenientJsonParser.parse(
                        List.of(Json.createObjectBuilder(data).build().toString())))
                .containsExactly(data);
    }

    @Property(seed = "6", tries = 100)
    void whatWeWriteIsReadBackTheSame(
            @ForAll @Chars({'<', '>', '/', '&', ';', '"', '\\', 'b', '1', '.', ' ', '語'}) String middle) {
        String text = "1. </script>&amp;" + middle + ":";
        List<Line> lines =
                List.of(new Line(text, null), new Line(text, text), new Line("b", text), new Line("c", null));
        SchemaRecipe recipe = new SchemaRecipe(
                text,
                List.of("a", "b-c"),
                "https://example.org/p",
                new RecipeContent(text + "\n\n" + text, 4, text, 0, 90, 200, lines, lines, text, ""));
        assertThat(read(script(RecipeJsonLdWriter.write(recipe, "Sample", "https://example.org/r", Instant.EPOCH))))
                .isEqualTo(recipe);
    }

    private static SchemaRecipe read(String page) {
        return RecipeExtractor.extract(() -> page.getBytes(UTF_8), "", "https://example.org/toast");
    }

    private static String script(String json) {
        return "<script type=\"application/ld+json\">" + json + "</script>";
    }

    @Property(seed = "9", tries = 1000)
    void anyMicrodataIsARecipeOrRefused(@ForAll Random dice) {
        List<String> pieces = List.of(
                "<i itemscope itemtype=Recipe itemref='a b'>",
                "<i id=a typeof=Recipe property='name hasPart' itemref=a>",
                "<b id=b itemscope itemprop='item itemListElement recipeIngredient'>",
                "<u itemprop=recipeInstructions>",
                "<u itemprop='name recipeYield cookTime'>",
                "</i>",
                "</b>",
                "</u>",
                "2 eggs");
        byte[] page = dice.ints(dice.nextInt(60), 0, pieces.size())
                .mapToObj(pieces::get)
                .collect(joining())
                .getBytes(UTF_8);

        FuzzText.unlessRejected(Refusal.class, () -> RecipeExtractor.extract(() -> page, "", ""))
                .ifPresent(found -> assertThat(found.title()).isNotBlank());
    }
}
