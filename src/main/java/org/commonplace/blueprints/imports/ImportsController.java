package org.commonplace.blueprints.imports;

import static java.util.stream.Collectors.toSet;
import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.mvc.Controller;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.commonplace.core.Refusal;
import org.commonplace.core.imports.Import;
import org.commonplace.core.imports.ImportItem;
import org.commonplace.core.imports.ImportOptions;
import org.commonplace.core.imports.ImportQueryService;
import org.commonplace.core.imports.ImportService;
import org.commonplace.core.imports.Importer;
import org.commonplace.core.media.Upload;
import org.commonplace.core.store.Slice;
import org.commonplace.core.text.Texts;
import org.commonplace.core.upload.ResumableUploadService;
import org.commonplace.web.Pager;
import org.commonplace.web.RequestLanguage;
import org.commonplace.web.audience.AudienceForm;
import org.commonplace.web.page.Form;
import org.commonplace.web.page.PageController;

@ImportsBinding
@Controller
@Path("/imports")
@ApplicationScoped
public class ImportsController extends PageController {
    private static final int LINES_PER_PAGE = 50;

    @Inject
    ImportService imports;

    @Inject
    ImportQueryService queries;

    @Inject
    ImportReportLoader reports;

    @Inject
    Importers importers;

    @Inject
    ResumableUploadService uploads;

    @Inject
    RequestLanguage language;

    @Inject
    Pager pager;

    /** The script sends the files first, and lists their UUIDs in {@code uploads}. Without it they are in {@code file}. */
    public record UploadForm(String uploads, List<Upload> file) implements Form {}

    /** {@code upload} is the UUID of an earlier attempt at the same file, if there was one. */
    public record PartsForm(String name, String size, String upload) implements Form {}

    public record StartForm(AudienceForm audience, boolean fetchMedia, String siteUrl, boolean keepAuthors)
            implements Form {
        ImportOptions applyTo(ImportOptions before) {
            return new ImportOptions(
                    ImportChoices.audience(audience.toVisibility(), audience.toGroupIds())
                            .or(before::audience),
                    fetchMedia,
                    siteUrl.strip(),
                    keepAuthors,
                    before.authors());
        }
    }

    @GET
    public String imports() {
        models.put("slice", queries.list(current.user(), pager.stream(Pager.TIMELINE)))
                .put("formats", importers.all().stream().map(Importer::name).collect(toSet()));
        return "imports/index.jte";
    }

    @POST
    public Response upload(UploadForm form) {
        return forms.attempt(
                () -> {
                    List<String> finished = Stream.of(form.uploads().split(","))
                            .filter(uuid -> !uuid.isEmpty())
                            .toList();
                    Import created = imports.create(
                            current.user(),
                            new ImportService.Request(
                                    finished,
                                    form.file(),
                                    List.of(),
                                    Optional.empty(),
                                    ImportOptions.DEFAULT,
                                    false,
                                    language.locale()));
                    return links.to(".report", created.id()).redirect();
                },
                this::imports);
    }

    /** Starts a file for the script, or continues it if it still exists. Its parts go to the uploads blueprint. */
    @POST
    @Path("parts")
    public String startParts(PartsForm form) {
        ResumableUploadService.Progress progress;
        try {
            progress = uploads.progress(current.user(), form.upload());
        } catch (Refusal.Missing expired) {
            progress = uploads.startExport(
                    current.user(), form.name(), Texts.number(form.size()).orElse(0L));
        }
        models.put("progress", progress);
        return "imports/parts.jte";
    }

    @GET
    @Path("{id}")
    public String report(@PathParam("id") long id, @QueryParam("show") @DefaultValue("") String show) {
        ImportReportLoader.Report report = reports.report(queries.find(current.user(), id));
        ImportOptions options = report.subject().options();
        return show(
                report,
                show,
                new StartForm(
                        AudienceForm.of(report.audience()),
                        options.fetchMedia(),
                        options.siteUrl(),
                        options.keepAuthors()));
    }

    @POST
    @Path("{id}/start")
    public Response start(@PathParam("id") long id, StartForm form) {
        return forms.attempt(
                () -> links.to(
                                ".report",
                                imports.start(current.user(), id, form::applyTo).id())
                        .redirect(),
                () -> show(reports.report(queries.find(current.user(), id)), "", form));
    }

    @POST
    @Path("{id}/undo")
    public Response undo(@PathParam("id") long id) {
        return links.to(".report", imports.undo(current.user(), id).id()).redirect();
    }

    @POST
    @Path("{id}/delete")
    public Response discard(@PathParam("id") long id) {
        imports.discard(current.user(), id);
        return done(msg("Discarded."), links.to(".imports"));
    }

    private String show(ImportReportLoader.Report report, String tabName, StartForm form) {
        ReportTab tab = ReportTab.choose(tabName, report);
        Slice<ImportItem> slice = report.subject().state().isActive()
                ? new Slice<>(List.of(), null)
                : queries.items(
                        report.subject(),
                        Optional.of(tab.outcome(report)),
                        tab == ReportTab.CHANGED,
                        pager.stream(LINES_PER_PAGE));
        models.put("report", report)
                .put("form", form)
                .put("tab", tab)
                .put("slice", slice)
                .put("lines", reports.lines(current.user(), slice.items()));
        return "imports/report.jte";
    }
}
