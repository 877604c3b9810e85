package org.commonplace.blueprints.admin;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;
import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.UUID;
import org.commonplace.core.Refusal;
import org.commonplace.core.backup.BackupService;
import org.commonplace.core.backup.RestoreService;
import org.commonplace.core.media.MediaVerifier;
import org.commonplace.core.text.Texts;
import org.commonplace.kit.Links;
import org.commonplace.web.CurrentUser;
import org.commonplace.web.Operable;
import org.commonplace.web.file.Downloads;
import org.commonplace.web.json.Inline;
import org.commonplace.web.json.JsonOutput;
import org.commonplace.web.json.Operation;

/** Backs up, restores and checks the site. Only the operator may: a backup holds data that admins may not read, and a restore replaces the admins. */
@AdminBinding
@Operable
@Path("/v2/admin")
@ApplicationScoped
public class BackupResource {
    @Inject
    BackupService backups;

    @Inject
    RestoreService restores;

    @Inject
    MediaVerifier verifier;

    @Inject
    CurrentUser current;

    @Inject
    Links links;

    public record Transfer(String id, long bytes) implements JsonOutput {}

    public record Restored(@Inline RestoreService.Outcome outcome) implements JsonOutput {}

    public record MediaCheck(@Inline MediaVerifier.Result result) implements JsonOutput {}

    @GET
    @Path("backup")
    @Operation(value = "Download the whole site as a zip (the operator only)", gives = "application/zip")
    public Response backup() {
        requireOperator();
        backups.checkSchema();
        return Downloads.zip("commonplace-backup.zip", backups::writeTo);
    }

    @POST
    @Path("restores")
    @Produces(APPLICATION_JSON)
    @Operation(
            value = "Begin a restore into a site with no entries (the operator only)",
            status = 201,
            returns = Transfer.class)
    public Response beginRestore() {
        requireOperator();
        UUID id = restores.begin();
        return links.to(".sendArchive", id)
                .created(new Transfer(id.toString(), 0))
                .build();
    }

    @PUT
    @Path("restores/{id}")
    @Produces(APPLICATION_JSON)
    @Operation("Send the backup, or the part of it that starts at offset")
    public Transfer sendArchive(
            @PathParam("id") String id, @QueryParam("offset") @DefaultValue("0") long offset, InputStream body)
            throws IOException {
        requireOperator();
        return new Transfer(id, restores.receive(parseUuid(id), offset, body));
    }

    @POST
    @Path("restores/{id}/run")
    @Produces(APPLICATION_JSON)
    @Operation("Check the backup that was sent, and put it in place of everything on the site")
    public Restored runRestore(@PathParam("id") String id, @QueryParam("skip_unknown") boolean skipUnknown)
            throws IOException {
        requireOperator();
        return new Restored(restores.restore(parseUuid(id), skipUnknown));
    }

    @GET
    @Path("media-check")
    @Produces(APPLICATION_JSON)
    @Operation("Compare with the database the media files whose UUIDs start with prefix, 00 to ff (the operator only)")
    public MediaCheck checkMedia(@QueryParam("prefix") @DefaultValue("") String prefix) {
        requireOperator();
        return new MediaCheck(verifier.check(prefix));
    }

    private void requireOperator() {
        if (!current.user().isOperator()) {
            throw new Refusal.Denied(msg("Only the operator can do this"));
        }
    }

    private static UUID parseUuid(String id) {
        return Texts.uuid(id).orElseThrow(Refusal.Missing::new);
    }
}
