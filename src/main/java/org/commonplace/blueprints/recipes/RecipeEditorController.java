package org.commonplace.blueprints.recipes;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.mvc.Controller;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.commonplace.blueprints.recipes.model.Recipe;
import org.commonplace.blueprints.recipes.model.RecipeChange;
import org.commonplace.blueprints.recipes.model.RecipeService;
import org.commonplace.blueprints.recipes.model.RecipeVersions;
import org.commonplace.blueprints.recipes.schema.RecipeContent;
import org.commonplace.core.media.MediaIntake;
import org.commonplace.core.media.Upload;
import org.commonplace.core.text.Texts;
import org.commonplace.web.kind.KindController;

@RecipesBinding
@Controller
@Path("/recipes")
@ApplicationScoped
public class RecipeEditorController extends KindController<Recipe, RecipeChange> {
    @Inject
    RecipeService recipeService;

    @Inject
    MediaIntake intake;

    @GET
    @Path("new")
    public String write() {
        return editor(RecipeForm.blank(startingAudience()), Optional.empty());
    }

    @POST
    @Path("new")
    public Response create(RecipeForm form) {
        return submit(form, Optional.empty(), change -> recipeService.create(current.user(), change));
    }

    @GET
    @Path("{id}/edit")
    public String edit(@PathParam("id") long id) {
        Recipe recipe = readOwn(id);
        return editor(RecipeForm.of(recipe), Optional.of(recipe));
    }

    @POST
    @Path("{id}/edit")
    public Response update(@PathParam("id") long id, RecipeForm form) {

        return submit(form, Optional.of(readOwn(id)), change -> save(id, form.version(), change));
    }

    /** Stores the picture first, so that it is not lost if the form is rejected because of another field. */
    private Response submit(RecipeForm form, Optional<Recipe> before, Function<RecipeChange, Recipe> save) {
        String template = editor(form, before);
        return forms.attempt(
                () -> {
                    Optional<UUID> photo = form.file().isEmpty()
                            ? Texts.uuid(form.photoUuid()).filter(kept -> !form.noPhoto())
                            : Optional.of(intake.add(current.user(), Upload.only(form.file(), "file"))
                                    .uuid());
                    models.put("photo", photo);
                    Recipe saved =
                            save.apply(form.toChange(before.map(Recipe::content).orElse(RecipeContent.BLANK), photo));
                    return done(before.isPresent() ? msg("Saved.") : msg("Published."), saved);
                },
                () -> {
                    before.map(recipe -> readOwn(recipe.entry().id()))
                            .ifPresent(saved -> models.put("editing", Optional.of(saved.entry()))
                                    .put("savedText", RecipeVersions.toText(saved.content())));
                    return template;
                });
    }

    private String editor(RecipeForm form, Optional<Recipe> editing) {
        models.put("form", form).put("editing", editing.map(Recipe::entry)).put("photo", Texts.uuid(form.photoUuid()));
        return "recipes/editor.jte";
    }
}
