package org.commonplace.blueprints.imports;

import static java.util.stream.Collectors.toMap;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.commonplace.core.entry.Audience;
import org.commonplace.core.entry.Visibility;
import org.commonplace.core.imports.Import;
import org.commonplace.core.imports.ImportItem;
import org.commonplace.core.imports.ImportOptions;
import org.commonplace.core.imports.ImportQueryService;
import org.commonplace.core.imports.ImportService;
import org.commonplace.core.imports.ImportState;
import org.commonplace.core.store.Slice;
import org.commonplace.core.text.ExternalNames;
import org.commonplace.kit.Link;
import org.commonplace.web.ApiResource;
import org.commonplace.web.Operable;
import org.commonplace.web.Pager;
import org.commonplace.web.RequestLanguage;
import org.commonplace.web.json.JsonInput;
import org.commonplace.web.json.JsonOutput;
import org.commonplace.web.json.Operation;
import org.jspecify.annotations.Nullable;

@ImportsBinding
@Operable
@Path("/v2/imports")
@ApplicationScoped
public class ImportsResource extends ApiResource {
    @Inject
    ImportService imports;

    @Inject
    ImportQueryService queries;

    @Inject
    ImportReportLoader reports;

    @Inject
    RequestLanguage language;

    public record AuthorMapping(String login, String username) {}

    /** With {@code start} the import does not wait after its preview. {@code formats} refuses an export in any other format. */
    public record NewImport(
            List<String> uploads,
            Optional<List<String>> formats,
            Optional<String> author,
            Optional<List<AuthorMapping>> authors,
            Optional<Boolean> start,
            Optional<Visibility> visibility,
            Optional<List<Long>> groupIds,
            Optional<Boolean> fetchMedia,
            Optional<String> siteUrl,
            Optional<Boolean> keepAuthors)
            implements ImportChoices, JsonInput {}

    public record ImportStart(
            Optional<Visibility> visibility,
            Optional<List<Long>> groupIds,
            Optional<Boolean> fetchMedia,
            Optional<String> siteUrl,
            Optional<Boolean> keepAuthors)
            implements ImportChoices, JsonInput {}

    public record ImportCount(String noun, long count) {}

    public record PlannedCount(String noun, long count, Visibility visibility, boolean draft) {}

    /** {@code preview} is what would be imported, and {@code counts} is what has been. {@code done} and {@code total} count items. */
    public record ImportStatus(
            long id,
            String url,
            List<String> files,
            @Nullable String format,
            ImportState state,
            Visibility visibility,
            long done,
            @Nullable Long total,
            List<PlannedCount> preview,
            List<ImportCount> counts,
            @Nullable String message,
            Instant createdAt)
            implements JsonOutput {}

    public record ImportStream(
            List<ImportStatus> imports, @Nullable String next) implements JsonOutput {}

    /** {@code notes} has the reason for an item that was skipped or has failed, and otherwise what was changed in it. */
    public record ImportItemJson(
            String item,
            ImportItem.Outcome outcome,
            @Nullable String noun,
            @Nullable Visibility visibility,
            boolean draft,
            @Nullable Long id,
            @Nullable String url,
            List<String> notes) {}

    public record ImportItemStream(
            List<ImportItemJson> items, @Nullable String next) implements JsonOutput {}

    @GET
    @Operation(value = "List your imports, the latest first", stream = true)
    public ImportStream list() {
        Slice<Import> slice = queries.list(current.user(), pager.stream(Pager.TIMELINE));
        return new ImportStream(slice.items().stream().map(this::json).toList(), pager.nextUrl(slice));
    }

    @POST
    @Operation(
            value = "Make the preview of an export that has been uploaded",
            status = 201,
            returns = ImportStatus.class)
    public Response create(NewImport sent) {
        Map<String, String> authors = sent.authors().orElse(List.of()).stream()
                .collect(toMap(AuthorMapping::login, AuthorMapping::username, (first, second) -> second));
        ImportOptions options =
                ImportChoices.apply(sent, new ImportOptions(Optional.empty(), false, "", false, authors));
        Import created = imports.create(
                current.user(),
                new ImportService.Request(
                        sent.uploads(),
                        List.of(),
                        sent.formats().orElse(List.of()),
                        sent.author(),
                        options,
                        sent.start().orElse(false),
                        language.locale()));
        return links.to(".read", created.id()).created(json(created)).build();
    }

    @GET
    @Path("{id}")
    @Operation("Read an import's state, with its preview or its totals")
    public ImportStatus read(@PathParam("id") long id) {
        return json(queries.find(current.user(), id));
    }

    @GET
    @Path("{id}/items")
    @Operation(value = "List the lines of an import's preview or report", stream = true)
    public ImportItemStream items(@PathParam("id") long id, @QueryParam("outcome") @DefaultValue("") String outcome) {
        Import found = queries.find(current.user(), id);
        Audience audience = queries.audience(found);
        Slice<ImportItem> slice = queries.items(
                found,
                Optional.of(outcome)
                        .filter(word -> !word.isEmpty())
                        .map(word -> ExternalNames.parse(ImportItem.Outcome.class, word, "outcome")),
                false,
                pager.stream(Pager.TIMELINE));
        return new ImportItemStream(
                reports.lines(current.user(), slice.items()).stream()
                        .map(line -> json(line, audience))
                        .toList(),
                pager.nextUrl(slice));
    }

    @POST
    @Path("{id}/start")
    @Operation("Confirm an import's preview, or continue an import that is paused")
    public ImportStatus start(@PathParam("id") long id, ImportStart sent) {
        return json(imports.start(current.user(), id, before -> ImportChoices.apply(sent, before)));
    }

    @POST
    @Path("{id}/undo")
    @Operation("Stop an import, and move the entries that it has made to the bin")
    public ImportStatus undo(@PathParam("id") long id) {
        return json(imports.undo(current.user(), id));
    }

    @DELETE
    @Path("{id}")
    @Operation(value = "Discard an import's files and its report, but not its entries", status = 204)
    public void discard(@PathParam("id") long id) {
        imports.discard(current.user(), id);
    }

    private ImportStatus json(Import subject) {
        ImportReportLoader.Report report = reports.report(subject);
        return new ImportStatus(
                subject.id(),
                links.to("imports.report", subject.id()).absolute(),
                subject.fileNames(),
                nullIfEmpty(subject.format()),
                subject.state(),
                report.audience().visibility(),
                subject.done(),
                subject.total().orElse(null),
                report.planned().stream()
                        .map(group -> new PlannedCount(
                                group.noun(), group.count(), narrow(report.audience(), group.limit()), group.draft()))
                        .toList(),
                subject.counts().entrySet().stream()
                        .map(count -> new ImportCount(count.getKey(), count.getValue()))
                        .toList(),
                nullIfEmpty(subject.error()),
                subject.createdAt());
    }

    private static ImportItemJson json(ImportReportLoader.Line line, Audience audience) {
        ImportItem item = line.item();
        return new ImportItemJson(
                item.label(),
                item.outcome(),
                nullIfEmpty(item.noun()),
                item.visibility()
                        .map(limit -> item.outcome() == ImportItem.Outcome.PLANNED ? narrow(audience, limit) : limit)
                        .orElse(null),
                item.isDraft(),
                item.entryId().orElse(null),
                line.link().map(Link::absolute).orElse(null),
                item.notes());
    }

    private static Visibility narrow(Audience audience, Visibility limit) {
        return audience.intersect(Audience.of(limit)).visibility();
    }

    private static @Nullable String nullIfEmpty(String text) {
        return text.isEmpty() ? null : text;
    }
}
