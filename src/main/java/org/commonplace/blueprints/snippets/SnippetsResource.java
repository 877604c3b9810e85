package org.commonplace.blueprints.snippets;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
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
import org.commonplace.blueprints.snippets.file.FileText;
import org.commonplace.blueprints.snippets.file.SubmittedFile;
import org.commonplace.blueprints.snippets.model.Snippet;
import org.commonplace.blueprints.snippets.model.SnippetChange;
import org.commonplace.blueprints.snippets.model.SnippetEdit;
import org.commonplace.blueprints.snippets.model.SnippetQueryService;
import org.commonplace.blueprints.snippets.model.SnippetService;
import org.commonplace.core.Refusal;
import org.commonplace.web.Public;
import org.commonplace.web.audience.AudienceForm;
import org.commonplace.web.json.Operation;
import org.commonplace.web.kind.JsonKindResource;
import org.commonplace.web.request.QueryParameters;
import org.commonplace.web.request.RequestBodyReader;
import org.jspecify.annotations.Nullable;

@SnippetsBinding
@Path("/v2/snippets")
@ApplicationScoped
public class SnippetsResource extends JsonKindResource<Snippet, SnippetChange, SnippetJson> {
    @Inject
    QueryParameters query;

    @Inject
    SnippetQueryService snippetQueries;

    @Inject
    SnippetService snippetService;

    @Inject
    RequestBodyReader bodyReader;

    @Inject
    Clock clock;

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
            @QueryParam("group_ids") @DefaultValue("") String groupIds,
            @QueryParam("expires") @DefaultValue("") String expires,
            @HeaderParam("accept") @DefaultValue("") String accept,
            InputStream body)
            throws IOException {
        AudienceForm audience = new AudienceForm(visibility, List.of(groupIds));
        Snippet snippet = snippetService.create(
                current.user(),
                new SnippetEdit(
                        Optional.of(title),
                        Optional.empty(),
                        audience.toVisibility(),
                        audience.toGroupIds(),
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
    @Override
    @Path("{id}")
    @Operation(
            value = "Read a snippet, or an earlier revision of it; an unlisted one needs its key",
            returns = SnippetJson.class,
            query = @Operation.Query(value = "revision", type = Integer.class))
    public Response read(@PathParam("id") long id, @QueryParam("key") @Nullable String key) {
        try {
            return ok(snippetQueries.read(
                    current.viewer(),
                    ref(id, key),
                    query.get("revision").map(Integer::valueOf).orElse(null)));
        } catch (NumberFormatException noSuchRevision) {
            throw new Refusal.Missing();
        }
    }

    @POST
    @Path("{id}/forks")
    @Operation(value = "Make a copy of your own", status = 201, returns = SnippetJson.class)
    public Response fork(@PathParam("id") long id, @QueryParam("key") @Nullable String key) {
        return created(snippetService.fork(current.user(), ref(id, key)));
    }

    @Override
    protected SnippetJson json(Snippet snippet) {
        return SnippetJson.of(snippet, kinds, links);
    }
}
