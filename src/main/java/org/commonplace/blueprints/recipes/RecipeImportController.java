package org.commonplace.blueprints.recipes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.mvc.Controller;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.commonplace.blueprints.recipes.model.Recipe;
import org.commonplace.blueprints.recipes.model.RecipeImporter;
import org.commonplace.core.Refusal;
import org.commonplace.core.media.Upload;
import org.commonplace.core.settings.Limits;
import org.commonplace.core.text.ByteSizeFormatter;
import org.commonplace.web.audience.AudienceForm;
import org.commonplace.web.entry.Kinds;
import org.commonplace.web.page.Form;
import org.commonplace.web.page.PageController;

@RecipesBinding
@Controller
@Path("/recipes/import")
@ApplicationScoped
public class RecipeImportController extends PageController {
    @Inject
    RecipeImporter importer;

    @Inject
    Kinds kinds;

    @Inject
    Limits limits;

    /** If a file or pasted HTML is given, the URL is not fetched and is only recorded as the source. */
    public record ImportForm(String url, String html, AudienceForm audience, List<Upload> file) implements Form {}

    /** A URL in the query only fills in the form, so that a bookmark or a phone's share menu can link here. */
    @GET
    public String importing(@QueryParam("url") @DefaultValue("") String url) {
        return page(new ImportForm(url, "", startingAudience(), List.of()));
    }

    @POST
    public Response importRecipe(ImportForm form) {
        return forms.attempt(
                () -> done(
                        msg("Imported. Look it over: it is yours to edit."),
                        kinds.link(runImport(form).entry())),
                () -> page(form));
    }

    private Recipe runImport(ImportForm form) {
        RecipeImporter.ImportOptions choices = new RecipeImporter.ImportOptions(
                form.audience().toVisibility(), form.audience().toGroupIds(), true);
        if (!form.file().isEmpty()) {
            Upload file = Upload.only(form.file(), "file");
            if (file.size() > limits.pageBytes()) {
                throw new Refusal.TooLarge(
                        "file",
                        msg("A page cannot be larger than {size}", ByteSizeFormatter.message(limits.pageBytes())));
            }
            return importer.fromPage(current.user(), file::bytes, "", form.url(), choices);
        }
        if (!form.html().isBlank()) {
            return importer.fromPage(current.user(), () -> form.html().getBytes(UTF_8), "", form.url(), choices);
        }
        return importer.fromAddress(current.user(), form.url(), choices);
    }

    private String page(ImportForm form) {
        models.put("form", form);
        return "recipes/import.jte";
    }
}
