package org.commonplace.blueprints.recipes.imports;

import static java.util.stream.Collectors.joining;
import static org.commonplace.core.i18n.Message.msg;

import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonplace.blueprints.recipes.model.RecipeLineParser;
import org.commonplace.blueprints.recipes.schema.DurationFormat;
import org.commonplace.blueprints.recipes.schema.Line;
import org.commonplace.blueprints.recipes.schema.RecipeContent;
import org.commonplace.blueprints.recipes.schema.StepExtractor;
import org.commonplace.blueprints.recipes.schema.YieldParser;
import org.commonplace.core.archive.ArchiveFile;
import org.commonplace.core.archive.JsonNode;
import org.commonplace.core.entry.Visibility;
import org.commonplace.core.i18n.Message;
import org.commonplace.core.imports.ImportFolder;
import org.commonplace.core.media.Media;
import org.commonplace.core.media.Upload;
import org.commonplace.core.text.Texts;
import org.jsoup.parser.Parser;

/**
 * Collects a recipe from another product's export. Those have free text where this site has numbers, and fields that this site lacks.
 * What does not fit goes into the description, or into a note for the report.
 */
final class ForeignRecipe {
    private static final Pattern PLAIN_DURATION =
            Pattern.compile("(?i)P[\\dTHMSD.]+|\\d+:\\d\\d|(\\d+([.,]\\d+)? ?\\p{L}{0,8}\\.?,? ?(and |und )?){1,3}");
    private static final Pattern LINK = Pattern.compile("!?\\[([^\\[\\]]{0,300})]\\((\\S{1,2000}?)\\)");

    private final String source;
    private final String title;
    private final List<Message> paragraphs = new ArrayList<>();
    private final List<String> tags = new ArrayList<>();
    private final List<RecipeLineParser.LineChange> ingredients = new ArrayList<>();
    private final List<RecipeLineParser.LineChange> steps = new ArrayList<>();
    private final List<Message> notes = new ArrayList<>();
    private final Map<Time, Integer> minutes = new EnumMap<>(Time.class);
    private String yield = "";
    private String sourceName = "";
    private String sourceUrl = "";
    private Optional<Instant> date = Optional.empty();
    private Visibility limit = Visibility.PUBLIC;
    private Optional<Picture> picture = Optional.empty();
    private String pictureUrl = "";

    enum Time {
        PREPARATION,
        COOKING,
        TOTAL
    }

    /** Passes the picture's file to the function. */
    interface Picture {
        Media store(ImportFolder folder, long maxBytes, Function<Upload, Media> store);
    }

    /** {@code id} is the product's own id for the recipe, or empty if it has none that lasts. */
    ForeignRecipe(String id, String title) {
        source = id;
        this.title = Texts.storable(Parser.unescapeEntities(title, true));
    }

    /** Without an id, two recipes of one name are told apart by their ingredients. */
    String source() {
        return source.isEmpty()
                ? title
                        + ingredients.stream()
                                .map(RecipeLineParser.LineChange::text)
                                .collect(joining("\n", "\n", ""))
                : source;
    }

    String title() {
        return title;
    }

    List<String> tags() {
        return tags;
    }

    List<Message> notes() {
        return notes;
    }

    Optional<Instant> date() {
        return date;
    }

    Visibility limit() {
        return limit;
    }

    Optional<Picture> picture() {
        return picture;
    }

    String pictureUrl() {
        return pictureUrl;
    }

    ForeignRecipe describe(String text) {
        return describe(text, given -> msg("{text}", given));
    }

    /** Adds a paragraph to the description, unless the text is empty. */
    ForeignRecipe describe(String text, Function<String, Message> paragraph) {
        Optional.of(plain(text))
                .filter(given -> !given.isEmpty())
                .map(paragraph)
                .ifPresent(paragraphs::add);
        return this;
    }

    ForeignRecipe tag(Stream<String> names) {
        names.forEach(tags::add);
        return this;
    }

    /** Each line is an ingredient or a heading, as in the editor. */
    ForeignRecipe addIngredients(String text) {
        lines(text).forEach(line -> ingredients.add(new RecipeLineParser.LineChange(line, Optional.empty())));
        return this;
    }

    /** Each line is a step or a heading. The page numbers the steps itself. */
    ForeignRecipe addSteps(String text) {
        lines(text)
                .map(StepExtractor::unnumbered)
                .forEach(line -> steps.add(new RecipeLineParser.LineChange(line, Optional.empty())));
        return this;
    }

    ForeignRecipe ingredientHeading(String heading) {
        return heading.isEmpty() ? this : addIngredients("# " + Texts.oneLine(heading));
    }

    ForeignRecipe stepHeading(String heading) {
        return heading.isEmpty() ? this : addSteps("# " + Texts.oneLine(heading));
    }

    /** A time that says more than one number of minutes, such as a range, is also kept in the description. */
    ForeignRecipe time(Time which, String text) {
        Optional<Integer> parsed = DurationFormat.parse(text);
        parsed.filter(number -> number > 0).ifPresent(number -> minutes.put(which, number));
        return parsed.isPresent() && PLAIN_DURATION.matcher(text).matches() && !text.contains(" to ")
                ? this
                : describe(text, given -> switch (which) {
                    case PREPARATION -> msg("Preparation: {time}", given);
                    case COOKING -> msg("Cooking: {time}", given);
                    case TOTAL -> msg("Total time: {time}", given);
                });
    }

    ForeignRecipe makes(String text) {
        this.yield = Texts.oneLine(text).replaceFirst("^0$", "");
        return this;
    }

    /** Products let their users type anything as the address. */
    ForeignRecipe from(String name, String url) {
        String address = url.replaceFirst("^(?=www\\.)", "https://");
        sourceUrl = address.matches("(?i)https?://\\S.{0,1500}") ? address.replace(" ", "%20") : "";
        sourceName = Texts.oneLine(Stream.of(name, sourceUrl.isEmpty() ? url : "")
                .filter(text -> !text.isEmpty())
                .distinct()
                .collect(joining(", ")));
        return this;
    }

    ForeignRecipe dated(Optional<Instant> time) {
        date = time;
        return this;
    }

    ForeignRecipe limitTo(Visibility widest) {
        limit = widest;
        notes.add(msg("It was not public, and is not public here"));
        return this;
    }

    ForeignRecipe showing(Optional<ArchiveFile> file, String url) {
        file.map(ArchiveFile::markUsed)
                .ifPresent(found ->
                        picture = Optional.of((folder, maxBytes, store) -> folder.unpack(found, maxBytes, store)));
        pictureUrl = url.matches("(?is)https?://.+") ? url : "";
        return this;
    }

    ForeignRecipe showing(byte[] content) {
        picture = Optional.of((folder, maxBytes, store) -> folder.unpack("photo.jpg", content, maxBytes, store));
        return this;
    }

    /** Notes a part of the recipe that this site has no place for, if the recipe has it. */
    ForeignRecipe leaveOut(JsonNode part, Message note) {
        if (!part.isEmpty() && !part.text().matches("0(\\.0+)?")) {
            notes.add(note);
        }
        return this;
    }

    ForeignRecipe leaveOutRating(JsonNode rating) {
        return leaveOut(rating, msg("Left out its rating"));
    }

    ForeignRecipe leaveOutNutrition(JsonNode table) {
        return leaveOut(
                JsonNode.listOf(
                        table.values().stream().filter(value -> value.text().matches("(?s).*[1-9].*"))),
                msg("Left out its nutrition facts"));
    }

    ForeignRecipe needing(Stream<String> tools) {
        return describe(
                tools.filter(name -> !name.isEmpty()).collect(joining(", ")), names -> msg("Tools: {names}", names));
    }

    /** This site needs an ingredient or a step, so a recipe that is only a text or an address gets that as its step. */
    RecipeContent content(Function<Message, String> translate) {
        String description = paragraphs.stream().map(translate).collect(joining("\n\n"));
        List<Line> ingredientLines = parse(ingredients);
        List<Line> stepLines = parse(steps);
        boolean isBare = ingredientLines.isEmpty() && stepLines.isEmpty();
        return new RecipeContent(
                isBare ? "" : description,
                YieldParser.servings(List.of(this.yield)),
                YieldParser.isOnlyServings(this.yield) ? "" : this.yield,
                minutes.get(Time.PREPARATION),
                minutes.get(Time.COOKING),
                minutes.get(Time.TOTAL),
                ingredientLines,
                isBare
                        ? lines(Stream.of(description, sourceUrl, title)
                                        .filter(text -> !text.isEmpty())
                                        .findFirst()
                                        .orElse(""))
                                .map(line -> new Line(line, null))
                                .toList()
                        : stepLines,
                sourceName,
                sourceUrl);
    }

    /** The editor drops a heading that has nothing under it. Here it may be a line that only looks like one, so it is kept as a line. */
    private static List<Line> parse(List<RecipeLineParser.LineChange> lines) {
        List<RecipeLineParser.LineChange> kept = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            boolean isEmptyHeading = isHeading(lines.get(i)) && (i + 1 == lines.size() || isHeading(lines.get(i + 1)));
            kept.add(
                    isEmptyHeading
                            ? new RecipeLineParser.LineChange(
                                    lines.get(i).text().replaceFirst("^#+\\s*", ""), Optional.of(Optional.empty()))
                            : lines.get(i));
        }
        return RecipeLineParser.parse(kept);
    }

    private static boolean isHeading(RecipeLineParser.LineChange line) {
        return RecipeLineParser.parse(List.of(line)).isEmpty();
    }

    private static Stream<String> lines(String text) {
        return plain(text)
                .lines()
                .map(line -> line.strip().replaceFirst("^[-*•] +", ""))
                .filter(line -> !Texts.looksEmpty(line));
    }

    /** These products format with Markdown or HTML, but a recipe here is plain text. */
    private static String plain(String text) {
        String withoutTags = text.replaceAll("(?i)<br ?/?>|</(p|li|div|h\\d)>", "\n")
                .replaceAll("(?i)</?(p|li|ul|ol|div|h\\d|b|i|u|em|strong|span)(\\s[^<>]{0,300})?>", "");
        return Texts.storable(Parser.unescapeEntities(LINK.matcher(withoutTags).replaceAll("$1 ($2)"), true))
                .replace("**", "")
                .replaceAll("(?<!\\S)([_*])(?=\\S)([^_*\\n]{1,500})(?<=\\S)\\1(?![\\p{L}\\p{N}])", "$2")
                .replaceAll("\\r\\n?", "\n")
                .strip();
    }
}
