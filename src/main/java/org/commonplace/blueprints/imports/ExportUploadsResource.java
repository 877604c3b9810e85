package org.commonplace.blueprints.imports;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import org.commonplace.core.upload.ResumableUploadService;
import org.commonplace.web.ApiResource;
import org.commonplace.web.Operable;
import org.commonplace.web.json.Inline;
import org.commonplace.web.json.JsonInput;
import org.commonplace.web.json.JsonOutput;
import org.commonplace.web.json.Operation;

/** Takes an export in parts. Unlike other uploads, it has the limit of an import, and can belong to the operator. */
@ImportsBinding
@Operable
@Path("/v2/imports/uploads")
@ApplicationScoped
public class ExportUploadsResource extends ApiResource {
    @Inject
    ResumableUploadService uploads;

    public record NewExport(String name, Long size) implements JsonInput {}

    public record ExportUpload(@Inline ResumableUploadService.Progress progress) implements JsonOutput {}

    @POST
    @Operation(value = "Start to upload one file of an export", status = 201, returns = ExportUpload.class)
    public Response startUpload(NewExport file) {
        ResumableUploadService.Progress progress = uploads.startExport(current.user(), file.name(), file.size());
        return links.to(".progress", progress.uuid())
                .created(new ExportUpload(progress))
                .build();
    }

    @GET
    @Path("{upload}")
    @Operation("Read how much of an export's file has arrived")
    public ExportUpload progress(@PathParam("upload") String uuid) {
        return new ExportUpload(uploads.progress(current.user(), uuid));
    }

    @PUT
    @Path("{upload}")
    @Consumes(MediaType.WILDCARD)
    @Operation("Send the part of an export's file that starts at the offset")
    public ExportUpload append(@PathParam("upload") String uuid, @QueryParam("offset") long offset, InputStream part) {
        return new ExportUpload(uploads.append(current.user(), uuid, offset, part));
    }

    @DELETE
    @Path("{upload}")
    @Operation(value = "Discard an export's file", status = 204)
    public void cancel(@PathParam("upload") String uuid) {
        uploads.cancel(current.user(), uuid);
    }
}
