package org.commonplace.app;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import jakarta.servlet.Filter;
import java.util.List;
import org.commonplace.annotation.ExtensionApi;
import org.commonplace.blueprints.admin.AdminBlueprint;
import org.commonplace.blueprints.api.ApiBlueprint;
import org.commonplace.blueprints.auth.AuthBlueprint;
import org.commonplace.blueprints.blog.BlogBlueprint;
import org.commonplace.blueprints.editor.EditorBlueprint;
import org.commonplace.blueprints.events.EventsBlueprint;
import org.commonplace.blueprints.groups.GroupsBlueprint;
import org.commonplace.blueprints.history.HistoryBlueprint;
import org.commonplace.blueprints.imports.ImportsBlueprint;
import org.commonplace.blueprints.main.MainBlueprint;
import org.commonplace.blueprints.notifications.NotificationsBlueprint;
import org.commonplace.blueprints.pages.PagesBlueprint;
import org.commonplace.blueprints.photos.PhotosBlueprint;
import org.commonplace.blueprints.projects.ProjectsBlueprint;
import org.commonplace.blueprints.pwa.PwaBlueprint;
import org.commonplace.blueprints.recipes.RecipesBlueprint;
import org.commonplace.blueprints.snippets.SnippetsBlueprint;
import org.commonplace.blueprints.timeline.TimelineBlueprint;
import org.commonplace.blueprints.uploads.UploadsBlueprint;
import org.commonplace.core.settings.Settings;
import org.commonplace.kit.App;
import org.commonplace.kit.BlueprintDescriptor;
import org.commonplace.kit.BlueprintProvider;
import org.commonplace.kit.Registration;
import org.commonplace.kit.Registry;
import org.commonplace.web.audience.AudienceChoiceFilter;
import org.commonplace.web.cache.PageCacheFilter;
import org.commonplace.web.file.DownloadTokenFilter;
import org.commonplace.web.file.PictureCacheFilter;
import org.commonplace.web.filter.MaintenanceFilter;
import org.commonplace.web.filter.SecurityHeadersFilter;
import org.commonplace.web.filter.SqlCountHeaderFilter;
import org.commonplace.web.filter.UrlValidationFilter;
import org.commonplace.web.page.DuplicateSubmitFilter;
import org.commonplace.web.page.Page;
import org.commonplace.web.page.PageAccessFilter;
import org.commonplace.web.page.SubmittedForm;
import org.commonplace.web.session.SessionFilter;

/** The whole application, like Flask's {@code create_app}. {@link SiteLifecycleListener} starts and stops it. */
@ExtensionApi
@ApplicationScoped
public class Factory implements BlueprintProvider {

    /** These run in order for every request, before JAX-RS. */
    static final List<Class<? extends Filter>> SERVLET_FILTERS = List.of(
            SecurityHeadersFilter.class, // It is first, so that those below answer with these headers too.
            MaintenanceFilter.class, // It answers 503 during a restore, which makes cached pages wrong.
            PictureCacheFilter.class, // It sends a picture that this viewer has just been allowed.
            PageCacheFilter.class); // It answers anonymous visitors from memory, and then nothing below runs.

    /** Extensions are added to these from their jars, and {@code COMMONPLACE_BLUEPRINTS} chooses among all. */
    @Override
    public List<BlueprintDescriptor> blueprints() {
        return List.of(
                new MainBlueprint(), // It and the next ten are always on.
                new AuthBlueprint(),
                new AdminBlueprint(),
                new ApiBlueprint(),
                new GroupsBlueprint(),
                new NotificationsBlueprint(),
                new UploadsBlueprint(),
                new EditorBlueprint(),
                new HistoryBlueprint(),
                new PwaBlueprint(),
                new ImportsBlueprint(),
                new BlogBlueprint(),
                new TimelineBlueprint(),
                new PhotosBlueprint(),
                new RecipesBlueprint(),
                new EventsBlueprint(),
                new SnippetsBlueprint(),
                new PagesBlueprint(),
                new ProjectsBlueprint()); // It is off by default.
    }

    /** The hooks run in order before each blueprint's own, and in reverse after them. */
    @Produces
    @Singleton
    public static Registry create(Settings settings) {
        App pages = App.at(SiteApplication.PATH)
                .add(SqlCountHeaderFilter.class) // It counts the queries of all the others.
                .add(SubmittedForm.class) // It reads the form early, so that any error page can return it.
                .add(SessionFilter.class, DownloadTokenFilter.class) // They find the member for the checks below.
                .add(UrlValidationFilter.class) // It follows sign-in, so that its error page has the member's menu.
                .add(PageAccessFilter.class) // It requires sign-in and the CSRF token.
                .add(HiddenFeatureFilter.class) // It answers 404 for a blueprint that an admin has hidden.
                .add(DuplicateSubmitFilter.class) // It records only forms that have passed those checks.
                .add(AudienceChoiceFilter.class) // It remembers the audience that a form chooses.
                .add(Page.class) // Every template gets it as "page".
                .reserve(ServerWorkarounds.HEALTH, ServerWorkarounds.METRICS, ServerWorkarounds.OPENAPI);
        // The API's token check, CORS headers and error format are hooks of ApiBlueprint.
        App api = App.at(ApiApplication.PATH).add(SqlCountHeaderFilter.class, UrlValidationFilter.class);

        for (Registration blueprint : EnabledBlueprints.of(settings)) {
            (blueprint.name().equals("api") ? api : pages).register(blueprint);
        }
        return Registry.of(pages, api);
    }
}
