package org.commonplace.blueprints.recipes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.commonplace.blueprints.recipes.meals.KitchenExporter;
import org.commonplace.blueprints.recipes.model.Recipe;
import org.commonplace.blueprints.recipes.model.RecipeBody;
import org.commonplace.blueprints.recipes.model.RecipeService;
import org.commonplace.blueprints.recipes.schema.Line;
import org.commonplace.blueprints.recipes.schema.RecipeContent;
import org.commonplace.blueprints.recipes.schema.RecipeJsonLdWriter;
import org.commonplace.blueprints.recipes.schema.SchemaRecipe;
import org.commonplace.core.content.PictureEmbedder;
import org.commonplace.core.entry.Details;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.text.StoredHtml;
import org.commonplace.web.entry.Export;
import org.commonplace.web.entry.MemberFiles;
import org.commonplace.web.kind.ServiceKind;
import org.jsoup.nodes.Element;

@RecipesBinding
@ApplicationScoped
public class RecipeKind extends ServiceKind<RecipeService> {
    @Inject
    Details details;

    @Inject
    KitchenExporter kitchen;

    public RecipeKind() {
        super("recipes.recipe", "recipes/card.jte");
    }

    @Override
    public Map<Long, Recipe> cardDetails(List<Entry> entries) {
        return details.joined(entries, RecipeBody.class, RecipeBody::join);
    }

    @Override
    public Map<Long, String> bodies(List<Entry> entries) {
        return cardDetails(entries).values().stream()
                .collect(toMap(recipe -> recipe.entry().id(), RecipeKind::html));
    }

    private static String html(Recipe recipe) {
        Element body = StoredHtml.parse(
                recipe.photo().map(photo -> PictureEmbedder.html(photo, "")).orElse(""));
        body.appendElement("p").text(recipe.content().description());
        list(body, "ul", recipe.content().ingredients());
        list(body, "ol", recipe.content().steps());
        return body.html();
    }

    private static void list(Element body, String tag, List<Line> lines) {
        for (Line.Group group : Line.grouped(lines)) {
            Optional.ofNullable(group.heading())
                    .ifPresent(heading -> body.appendElement("h3").text(heading));
            Element list = body.appendElement(tag);
            group.lines().forEach(line -> list.appendElement("li").text(line.text()));
        }
    }

    @Override
    public void export(Export export) throws IOException {
        Recipe recipe = service.read(export.author(), export.ref());
        Entry entry = recipe.entry();
        RecipeContent content = recipe.content();
        String picture = recipe.photo().map(export::picture).orElse("");
        export.file(
                ".json",
                RecipeJsonLdWriter.write(
                                new SchemaRecipe(entry.title(), entry.tags(), picture, content),
                                entry.author().name(),
                                export.url(),
                                entry.date())
                        .getBytes(UTF_8));
        export.markdown(
                content.servings() == null ? Map.of() : Map.of("servings", content.servings()),
                (picture.isEmpty() ? "" : "![](" + picture + ")\n\n") + content.description()
                        + markdown("Ingredients", "- ", content.ingredients())
                        + markdown("Steps", "1. ", content.steps())
                        + "\n");
    }

    @Override
    public void exportMemberData(MemberFiles files) throws IOException {
        kitchen.export(files);
    }

    private static String markdown(String heading, String bullet, List<Line> lines) {
        return Line.grouped(lines).stream()
                .map(group -> (group.heading() == null ? "" : "\n\n### " + group.heading())
                        + group.lines().stream()
                                .map(line -> bullet + line.text())
                                .collect(joining("\n", "\n\n", "")))
                .collect(joining("", "\n\n## " + heading, ""));
    }
}
