package org.commonplace.blueprints.blog;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.util.List;
import java.util.Optional;
import org.commonplace.blueprints.blog.imports.PictureImporter;
import org.commonplace.blueprints.blog.imports.PostImport;
import org.commonplace.blueprints.blog.imports.PostImporter;
import org.commonplace.core.Refusal;
import org.commonplace.core.account.User;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.i18n.Message;
import org.commonplace.core.media.Rendition;
import org.commonplace.core.membership.AccountProvisioning;
import org.commonplace.web.ApiResource;
import org.commonplace.web.Operable;
import org.commonplace.web.file.Pictures;
import org.commonplace.web.json.JsonInput;
import org.commonplace.web.json.JsonOutput;
import org.commonplace.web.json.Operation;

/** The API for the import commands. It takes one post per request, so requests are short and an interrupted import can be run again. */
@BlogBinding
@Operable
@Path("/v2/posts/imports")
@ApplicationScoped
public class PostImportsResource extends ApiResource {
    @Inject
    PostImporter postImporter;

    @Inject
    PictureImporter pictureImporter;

    @Inject
    AccountProvisioning provisioning;

    @Inject
    Pictures pictures;

    public record ImportJson(
            long id,
            String url,
            String author,
            boolean edited,
            PostImporter.Change change,
            long comments,
            List<String> notes)
            implements JsonOutput {}

    public record ImportList(List<ImportJson> imports) implements JsonOutput {}

    public record ForeignAuthor(String login, Optional<String> email, Optional<String> name) implements JsonInput {}

    public record AuthorJson(String username, boolean dormant) implements JsonOutput {}

    public record ForeignPicture(String author, String url) implements JsonInput {}

    /** {@code address} is the URL to use in the text of a post. */
    public record FetchedPicture(String address, boolean created) implements JsonOutput {}

    @GET
    @Operation("Find the post that was imported under this source name, if there is one")
    public ImportList imports(@QueryParam("source") @DefaultValue("") String source) {
        return new ImportList(postImporter.find(current.user(), source).map(this::json).stream()
                .toList());
    }

    @POST
    @Operation("Import a post with its own dates, once for each source name. Admins may do so for any author")
    public ImportJson importPost(PostImport post) {
        return json(postImporter.importPost(current.user(), post));
    }

    @POST
    @Path("authors")
    @Operation("Find the account with an author's address, or make one that cannot sign in until invited (admins only)")
    public AuthorJson importAuthor(ForeignAuthor author) {
        if (!current.viewer().isAdmin()) {
            throw new Refusal.Denied(msg("Only an admin can make accounts"));
        }
        User account = provisioning.findOrCreateAuthor(
                current.user(),
                author.login(),
                author.email().orElse(""),
                author.name().orElse(""));
        return new AuthorJson(account.username(), account.isDormant());
    }

    @POST
    @Path("pictures")
    @Operation("Fetch a picture for an author's imported posts")
    public FetchedPicture importPicture(ForeignPicture picture) {
        PictureImporter.FetchResult fetched =
                pictureImporter.fetch(postImporter.resolveAuthor(current.user(), picture.author()), picture.url());
        return new FetchedPicture(
                pictures.link(fetched.media().uuid(), Rendition.DISPLAY, null).href(), fetched.isNew());
    }

    /** The URL has no slug, and only the author and the operator get the key, because another admin may not be allowed to read the post. */
    private ImportJson json(PostImporter.ImportResult imported) {
        Entry entry = imported.entry();
        boolean own = current.user().isOperator() || current.viewer().is(entry.author());
        return new ImportJson(
                entry.id(),
                links.to("blog.post", entry.id())
                        .query("key", own ? entry.key() : null)
                        .absolute(),
                entry.author().username(),
                imported.edited(),
                imported.change(),
                imported.comments(),
                imported.notes().stream().map(Message::toString).toList());
    }
}
