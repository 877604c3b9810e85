package org.commonplace.blueprints.uploads;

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
import org.commonplace.web.json.Inline;
import org.commonplace.web.json.JsonInput;
import org.commonplace.web.json.JsonOutput;
import org.commonplace.web.json.Operation;

@UploadsBinding
@Path("/v2/uploads")
@ApplicationScoped
public class UploadsResource extends ApiResource {
    @Inject
    ResumableUploadService uploads;

    public record NewUpload(String name, Long size) implements JsonInput {}

    public record UploadJson(@Inline ResumableUploadService.Progress progress) implements JsonOutput {}

    @POST
    @Operation(value = "Start to upload a file in parts", status = 201, returns = UploadJson.class)
    public Response start(NewUpload file) {
        ResumableUploadService.Progress progress = uploads.start(current.user(), file.name(), file.size());
        return links.to(".progress", progress.uuid())
                .created(new UploadJson(progress))
                .build();
    }

    @GET
    @Path("{upload}")
    @Operation("Read how much of an upload has arrived")
    public UploadJson progress(@PathParam("upload") String uuid) {
        return new UploadJson(uploads.progress(current.user(), uuid));
    }

    @PUT
    @Path("{upload}")
    @Consumes(MediaType.WILDCARD)
    @Operation("Send the part of the file that starts at the offset")
    public UploadJson append(@PathParam("upload") String uuid, @QueryParam("offset") long offset, InputStream part) {
        return new UploadJson(uploads.append(current.user(), uuid, offset, part));
    }

    @DELETE
    @Path("{upload}")
    @Operation(value = "Discard an upload", status = 204)
    public void cancel(@PathParam("upload") String uuid) {
        uploads.cancel(current.user(), uuid);
    }
}
