package org.commonplace.blueprints.snippets;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.commonplace.blueprints.snippets.file.FileText;
import org.commonplace.blueprints.snippets.file.SubmittedFile;
import org.commonplace.blueprints.snippets.model.Snippet;
import org.commonplace.blueprints.snippets.model.SnippetChange;
import org.commonplace.blueprints.snippets.model.SnippetEdit;
import org.commonplace.blueprints.snippets.model.SnippetQueryService;
import org.commonplace.blueprints.snippets.model.SnippetService;
import org.commonplace.core.entry.EntryRef;
import org.commonplace.core.entry.Visibility;
import org.commonplace.core.settings.Limits;
import org.commonplace.web.Public;
import org.commonplace.web.entry.EntryResource;
import org.commonplace.web.json.JsonOutput;
import org.commonplace.web.json.Operation;
import org.commonplace.web.json.Versions;
import org.commonplace.web.request.RequestBodyReader;
import org.jspecify.annotations.Nullable;

@SnippetsBinding
@Path("/v2/snippets")
@Produces(APPLICATION_JSON)
@ApplicationScoped
public class SnippetsResource extends EntryResource<Snippet, SnippetJson> {
    @Inject
    SnippetQueryService snippetQueries;

    @Inject
    SnippetService snippetService;

    @Inject
    RequestBodyReader bodyReader;

    @Inject
    Limits limits;

    @Inject
    Clock clock;

    public record SnippetPage(
            Stream<SnippetJson> snippets,
            long total,
            long pages,
            long currentPage,
            @Nullable String next) implements JsonOutput {}

    @GET
    @Public
    @Operation(value = "List snippets, newest first", paged = true)
    public SnippetPage list() {
        return page(Snippet.PUBLISHED, snippetQueries::all, SnippetPage::new);
    }

    @POST
    @Operation(value = "Publish a snippet", status = 201, returns = SnippetJson.class)
    public Response create(SnippetChange change) {
        return created(snippetService.create(current.user(), change.toEdit(List.of(), limits)));
    }

    /** The Content-Type is ignored, because curl sends every file as form data by default. */
    @POST
    @Path("raw")
    @Produces({APPLICATION_JSON, MediaType.TEXT_PLAIN + ";qs=0.5"})
    @Operation(
            value =
                    "Publish the body, byte for byte, as a snippet of one file. With Accept: text/plain the answer is its URL alone",
            gives = MediaType.TEXT_PLAIN,
            status = 201,
            returns = SnippetJson.class)
    public Response createRaw(
            @QueryParam("name") @DefaultValue("") String name,
            @QueryParam("title") @DefaultValue("") String title,
            @QueryParam("language") @DefaultValue("") String language,
            @QueryParam("encoding") @DefaultValue("") String encoding,
            @QueryParam("visibility") @DefaultValue("") String visibility,
            @QueryParam("expires") @DefaultValue("") String expires,
            @HeaderParam("accept") @DefaultValue("") String accept,
            InputStream body)
            throws IOException {
        Snippet snippet = snippetService.create(
                current.user(),
                new SnippetEdit(
                        Optional.of(title),
                        Optional.empty(),
                        Visibility.typed(visibility),
                        ExpiryOption.parse(expires, clock.instant()),
                        Optional.of(List.of(new SubmittedFile(
                                name, language, FileText.read(bodyReader.readBytes(body), encoding, name))))));
        Response.ResponseBuilder answer = Response.fromResponse(created(snippet));
        return RequestBodyReader.mediaType(accept).equals(MediaType.TEXT_PLAIN)
                ? answer.entity(head(snippet).url() + "\n")
                        .type("text/plain;charset=UTF-8")
                        .build()
                : answer.type(APPLICATION_JSON).build();
    }

    @GET
    @Public
    @Path("{id}")
    @Operation(
            value = "Read a snippet, or an earlier revision of it; an unlisted one needs its key",
            returns = SnippetJson.class)
    public Response read(
            @PathParam("id") long id,
            @QueryParam("revision") @Nullable Integer revision,
            @QueryParam("key") @Nullable String key) {
        return ok(snippetQueries.read(current.viewer(), ref(id, key), revision));
    }

    @PUT
    @Path("{id}")
    @Operation(value = "Change the fields that are sent; files replaces all of them", returns = SnippetJson.class)
    public Response update(
            @PathParam("id") long id,
            @QueryParam("key") @Nullable String key,
            @HeaderParam(Versions.IF_MATCH) @Nullable String ifMatch,
            SnippetChange change) {
        EntryRef ref = ref(id, key);
        SnippetEdit edit =
                change.toEdit(snippetQueries.readOwn(current.user(), ref).files(), limits);
        return ok(snippetService.update(current.user(), ref, Versions.accepted(ifMatch), edit));
    }

    @POST
    @Path("{id}/forks")
    @Operation(value = "Make a copy of your own", status = 201, returns = SnippetJson.class)
    public Response fork(@PathParam("id") long id, @QueryParam("key") @Nullable String key) {
        return created(snippetService.fork(current.user(), ref(id, key)));
    }

    private Response created(Snippet snippet) {
        return created(snippet, links.to(".read", snippet.entry().id()));
    }

    @Override
    protected EntryRef ref(long id, @Nullable String key) {
        return Snippet.ref(id, key);
    }

    @Override
    protected SnippetJson json(Snippet snippet) {
        return SnippetJson.of(snippet, kinds, links);
    }
}
