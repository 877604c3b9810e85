package org.commonplace.blueprints.recipes.schema;

import static java.util.stream.Collectors.joining;
import static org.commonplace.core.i18n.Message.msg;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.commonplace.core.ConcurrencyLimiter;
import org.commonplace.core.Refusal;
import org.commonplace.core.text.TagNames;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** Extracts the schema.org recipe from an HTML page. It has no rules for any particular site. */
public final class RecipeExtractor {
    /** Marks the JSON-LD that this software exports. Its texts are exact, so they are imported without cleaning. */
    static final String PUBLISHER = "Commonplace";

    private static final int MAX_TAGS = 10;
    private static final ConcurrencyLimiter LIMITER =
            new ConcurrencyLimiter(1, msg("Too many pages are being read at once"));

    private final Document page;
    private final SchemaNode recipe;
    private final List<SchemaNode> candidateItems;
    private final boolean exact;

    private RecipeExtractor(Document page, SchemaNode recipe, List<SchemaNode> candidateItems) {
        this.page = page;
        this.recipe = recipe;
        this.candidateItems = candidateItems;
        exact = recipe.text("sdpublisher").equals(PUBLISHER);
    }

    /** The address is the page's URL, or empty if the URL is not known. */
    public static SchemaRecipe extract(Supplier<byte[]> bytes, String contentType, String address) {
        return LIMITER.call(() -> find(HtmlPageParser.parse(HtmlPageParser.decode(bytes.get(), contentType), address)));
    }

    /** Prefers the first recipe with ingredients, because previews of other recipes, which have only a name, may come before it. */
    private static SchemaRecipe find(Document page) {
        List<Object> data = new ArrayList<>(LenientJsonParser.parse(page.select("script[type*=ld+json]").stream()
                .limit(100)
                .map(Element::data)
                .toList()));
        data.addAll(MicrodataParser.recipes(page));
        data.add(MicrodataParser.unscopedProperties(page));
        List<SchemaNode> items = SchemaNode.items(data);
        List<SchemaNode> recipes =
                items.stream().filter(item -> item.hasType("recipe")).toList();
        Optional<SchemaNode> withIngredients = recipes.stream()
                .filter(item -> !IngredientExtractor.listedIn(item).isEmpty())
                .findFirst();
        SchemaNode chosen = withIngredients
                .or(() -> recipes.stream()
                        .filter(item -> !item.all("recipeinstructions").isEmpty())
                        .findFirst())
                .or(() -> recipes.stream().findFirst())
                .orElseThrow(RecipeExtractor::noRecipe);
        String name = chosen.text("name");
        // A page may have its ingredients in one format and its steps in another, or may wrongly put them outside
        // the recipe's element.
        Stream<SchemaNode> candidateItems = withIngredients.isPresent()
                ? recipes.stream().limit(50).filter(item -> item.text("name").equals(name))
                : items.stream();
        SchemaRecipe found = new RecipeExtractor(
                        page,
                        chosen,
                        Stream.concat(Stream.of(chosen), candidateItems).toList())
                .toRecipe();
        if (found.content().ingredients().isEmpty() && found.content().steps().isEmpty()) {
            throw noRecipe();
        }
        return found;
    }

    private static Refusal noRecipe() {
        return new Refusal.Invalid(
                "html",
                msg(
                        "There is no recipe in this page: it has no schema.org Recipe with ingredients or steps. Copy them into a new recipe instead"));
    }

    private SchemaRecipe toRecipe() {
        List<String> yields = recipe.all("recipeyield", "yield").stream()
                .limit(10)
                .map(node -> node.isItem()
                        ? (node.text("value", "minvalue") + " " + node.text("unittext", "name")).strip()
                        : text(node))
                .toList();
        Optional<SchemaNode> source =
                recipe.all("isbasedon").stream().findFirst().filter(node -> exact);
        return new SchemaRecipe(
                Stream.of(
                                firstText("name"),
                                firstText("headline"),
                                meta("og:title"),
                                PlainTextConverter.line(page.title()))
                        .filter(title -> !title.isEmpty())
                        .findFirst()
                        .orElse("Recipe"),
                tags(),
                picture(),
                new RecipeContent(
                        firstText("description"),
                        YieldParser.servings(yields),
                        yields.stream()
                                .filter(text -> exact
                                        ? !text.matches("\\d+")
                                        : text.length() <= 100 && !YieldParser.isOnlyServings(text))
                                .findFirst()
                                .orElse(""),
                        minutes("preptime"),
                        minutes("cooktime"),
                        minutes("totaltime"),
                        lines(item -> IngredientExtractor.extract(item, exact)),
                        lines(this::steps),
                        source.map(node -> node.all("name").stream()
                                        .map(this::text)
                                        .collect(joining()))
                                .orElseGet(this::sourceName),
                        source.map(node -> absoluteUrl(node.text("url"))).orElseGet(this::address)));
    }

    private List<Line> lines(Function<SchemaNode, List<Line>> reader) {
        return candidateItems.stream()
                .map(reader)
                .filter(lines -> !lines.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private List<Line> steps(SchemaNode item) {
        List<SchemaNode> steps = item.hasType("recipe")
                ? item.all("recipeinstructions", "instructions", "step")
                : item.all("recipeinstructions");
        return exact ? IngredientExtractor.lines(steps, true) : StepExtractor.extract(steps);
    }

    private @Nullable Integer minutes(String property) {
        return recipe.all(property).stream()
                .map(node -> node.isItem() ? node.text("maxvalue", "value", "minvalue", "@value", "name") : text(node))
                .flatMap(text -> DurationFormat.parse(text).stream())
                .filter(minutes -> minutes > 0 || exact)
                .findFirst()
                .orElse(null);
    }

    private List<String> tags() {
        return Stream.of("recipecategory", "recipecuisine", "keywords")
                .flatMap(property -> recipe.all(property).stream().limit(100))
                .flatMap(node -> Stream.of(text(node).split("[,;，、]")))
                .filter(tag -> exact || tag.strip().split(" ", 4).length <= 3)
                .map(TagNames::normalise)
                .filter(TagNames::isValid)
                .distinct()
                .limit(exact ? TagNames.MAX_TAGS : MAX_TAGS)
                .toList();
    }

    private String picture() {
        return firstAddress(Stream.concat(
                recipe.all("image", "thumbnailurl", "photo").stream()
                        .map(node -> node.isItem() ? node.text("url", "contenturl") : text(node)),
                Stream.of(meta("og:image"))));
    }

    private String address() {
        return firstAddress(Stream.of(
                page.location(),
                page.select("link[rel=canonical]").attr("href"),
                recipe.text("url"),
                meta("og:url"),
                recipe.text("mainentityofpage")));
    }

    private String sourceName() {
        return Stream.of(
                        recipe.text("author"),
                        Stream.of(recipe.text("publisher"), meta("og:site_name"))
                                .filter(name -> !name.isEmpty())
                                .findFirst()
                                .orElse(""))
                .filter(name -> !name.isEmpty() && !name.startsWith("http"))
                .distinct()
                .collect(joining(", "));
    }

    private String firstAddress(Stream<String> candidates) {
        return candidates
                .filter(text -> !text.isEmpty())
                .limit(20)
                .map(this::absoluteUrl)
                .filter(url -> !url.isEmpty())
                .findFirst()
                .orElse("");
    }

    /** Returns the absolute URL, or an empty string if the reference is not an HTTP or HTTPS URL. */
    private String absoluteUrl(String reference) {
        Element link = new Element("a").attr("href", reference);
        link.setBaseUri(
                page.location().isEmpty() ? page.select("link[rel=canonical]").attr("href") : page.baseUri());
        String url = link.absUrl("href");
        return !reference.isEmpty() && url.matches("(?i)https?://\\S.{0,1990}") ? url.replace(" ", "%20") : "";
    }

    private String meta(String property) {
        return PlainTextConverter.line(
                page.select("meta[property='" + property + "']").attr("content"));
    }

    private String firstText(String property) {
        return recipe.all(property).stream()
                .map(this::text)
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
    }

    private String text(SchemaNode node) {
        return node.line(exact);
    }
}
