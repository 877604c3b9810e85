package org.commonplace.blueprints.photos;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import org.commonplace.blueprints.photos.model.Photo;
import org.commonplace.blueprints.photos.model.PhotoBatch;
import org.commonplace.blueprints.photos.model.PhotoBatchService;
import org.commonplace.blueprints.photos.model.PhotoCalendarService;
import org.commonplace.blueprints.photos.model.PhotoChange;
import org.commonplace.blueprints.photos.model.PhotoService;
import org.commonplace.blueprints.photos.model.PhotoSharingService;
import org.commonplace.blueprints.photos.view.PhotoDates;
import org.commonplace.core.Refusal;
import org.commonplace.core.account.Viewer;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.media.MediaCategory;
import org.commonplace.core.media.Upload;
import org.commonplace.core.store.Listing;
import org.commonplace.core.store.Paging;
import org.commonplace.core.text.ExternalNames;
import org.commonplace.core.upload.ResumableUploadService;
import org.commonplace.web.Pager;
import org.commonplace.web.Public;
import org.commonplace.web.audience.AudienceForm;
import org.commonplace.web.file.Pictures;
import org.commonplace.web.json.JsonOutput;
import org.commonplace.web.json.Operation;
import org.commonplace.web.json.PagedJson;
import org.commonplace.web.json.UploadInput;
import org.commonplace.web.kind.KindResource;
import org.commonplace.web.request.AcceptsMedia;
import org.commonplace.web.request.QueryParameters;

@PhotosBinding
@Path("/v2/photos")
@ApplicationScoped
public class PhotosResource extends KindResource<Photo, PhotoChange, PhotoJson> {
    @Inject
    PhotoService photoService;

    @Inject
    PhotoSharingService sharing;

    @Inject
    PhotoBatchService batches;

    @Inject
    PhotoCalendarService calendar;

    @Inject
    ResumableUploadService uploads;

    @Inject
    Pictures pictures;

    @Inject
    QueryParameters query;

    public enum Order {
        PUBLISHED,
        TAKEN
    }

    public enum Duplicates {
        KEEP,
        SKIP
    }

    /** {@code tags} and {@code groupIds} are comma-separated lists. {@code upload} is the UUID of a file that was sent in parts, in place of {@code file}. */
    public record PhotoUpload(
            List<Upload> file,
            String upload,
            String title,
            String alt,
            String tags,
            String visibility,
            String groupIds,
            String albumId,
            String albumKey,
            String duplicates)
            implements UploadInput {}

    public record BatchResult(int count) implements JsonOutput {}

    public record PhotoMonth(String month, long count) {}

    public record PhotoMonths(List<PhotoMonth> months) implements JsonOutput {}

    @Override
    @GET
    @Public
    @Operation(
            value = "List photos, newest first by the date published or the date taken",
            paged = true,
            query = {
                @Operation.Query(value = "order", type = Order.class),
                @Operation.Query("taken_from"),
                @Operation.Query("taken_to"),
                @Operation.Query("taken_on")
            })
    public PagedJson<PhotoJson> list() {
        Order order = ExternalNames.parse(Order.class, query.get("order").orElse("published"), "order");
        PhotoCalendarService.Days days = new PhotoCalendarService.Days(
                PhotoDates.date(query, "taken_from"),
                PhotoDates.date(query, "taken_to"),
                PhotoDates.day(query, "taken_on"));
        if (order == Order.PUBLISHED && days.equals(PhotoCalendarService.Days.ALL)) {
            return super.list();
        }
        Viewer viewer = current.viewer();
        Paging paging = pager.requested(Pager.ENTRIES);
        Listing<Entry> listing = order == Order.TAKEN
                ? calendar.listByDateTaken(viewer, days, paging)
                : calendar.listByDatePublished(viewer, days, paging);
        return pager.json(service.all(viewer, listing.items()).map(this::json), listing);
    }

    @GET
    @Public
    @Path("months")
    @Operation("Count the photos of each month, latest first")
    public PhotoMonths months() {
        return new PhotoMonths(calendar.months(current.viewer()).stream()
                .map(each -> new PhotoMonth(each.month().toString(), each.photos()))
                .toList());
    }

    @POST
    @AcceptsMedia({MediaCategory.PICTURE, MediaCategory.VIDEO})
    @Operation(
            value = "Upload a photo or a video. With duplicates=skip, a file that you have uploaded before is a 409",
            status = 201,
            returns = PhotoJson.class)
    public Response create(PhotoUpload input) {
        PhotoChange change = PhotoChange.fromFields(
                input.title(),
                input.alt(),
                input.tags(),
                new AudienceForm(input.visibility(), List.of(input.groupIds())),
                input.albumId(),
                input.albumKey());
        boolean skips = !input.duplicates().isEmpty()
                && ExternalNames.parse(Duplicates.class, input.duplicates(), "duplicates") == Duplicates.SKIP;
        return created(uploads.use(current.user(), input.file(), input.upload(), file -> {
            Optional<Photo> earlier = skips ? sharing.findDuplicate(current.user(), file, change) : Optional.empty();
            if (earlier.isPresent()) {
                throw new Refusal.Conflict(msg(
                        "You have uploaded this file before: {url}",
                        kinds.link(earlier.get().entry()).absolute()));
            }
            return photoService.create(current.user(), file, change);
        }));
    }

    @POST
    @Path("batch")
    @Operation("Change or delete many photos: all of them, or none")
    public BatchResult batch(PhotoBatch batch) {
        return new BatchResult(batches.apply(current.user(), batch));
    }

    @Override
    protected PhotoJson json(Photo photo) {
        return PhotoJson.of(photo, current.viewer(), kinds, pictures);
    }
}
