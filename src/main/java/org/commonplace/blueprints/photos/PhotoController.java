package org.commonplace.blueprints.photos;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.mvc.Controller;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import java.time.Clock;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.Optional;
import org.commonplace.blueprints.photos.model.Album;
import org.commonplace.blueprints.photos.model.AlbumService;
import org.commonplace.blueprints.photos.model.Photo;
import org.commonplace.blueprints.photos.model.PhotoCalendarService;
import org.commonplace.blueprints.photos.model.PhotoChange;
import org.commonplace.blueprints.photos.model.PhotoQueryService;
import org.commonplace.blueprints.photos.view.PhotoDates;
import org.commonplace.core.account.User;
import org.commonplace.core.account.Viewer;
import org.commonplace.web.Public;
import org.commonplace.web.PublicWithKey;
import org.commonplace.web.cache.Cached;
import org.commonplace.web.kind.KindController;
import org.commonplace.web.request.QueryParameters;
import org.jspecify.annotations.Nullable;

@PhotosBinding
@Public
@Cached
@Controller
@Path("/photos")
@ApplicationScoped
public class PhotoController extends KindController<Photo, PhotoChange> {
    static final int PAGE_SIZE = 72;

    @Inject
    PhotoQueryService photoQueries;

    @Inject
    PhotoCalendarService calendar;

    @Inject
    AlbumService albums;

    @Inject
    QueryParameters query;

    @Inject
    Clock clock;

    /** Lists the photos by the date taken, from the latest or from the end of the {@code month} in the query. */
    @GET
    public String index() {
        Optional<YearMonth> month = PhotoDates.month(query, "month");
        PhotoCalendarService.Days days =
                month.map(PhotoCalendarService.Days::until).orElse(PhotoCalendarService.Days.ALL);
        models.put("month", month).put("photos", calendar.stream(current.viewer(), days, pager.requested(PAGE_SIZE)));
        return "photos/index.jte";
    }

    @GET
    @Path("months")
    public String months() {
        models.put("months", calendar.months(current.viewer()));
        return "photos/months.jte";
    }

    @GET
    @Path("on-this-day")
    public String onThisDay() {
        LocalDate today = LocalDate.ofInstant(
                clock.instant(), current.viewer().user().flatMap(User::timeZone).orElse(ZoneOffset.UTC));
        models.put(
                "photos",
                calendar.stream(
                        current.viewer(), PhotoCalendarService.Days.inEarlierYears(today), pager.stream(PAGE_SIZE)));
        return "photos/onThisDay.jte";
    }

    /** "Previous" and "next" follow the album if the photo was opened from there, and the list of all photos otherwise. */
    @GET
    @Path("{id}")
    @PublicWithKey
    public String photo(
            @PathParam("id") long id,
            @QueryParam("key") @Nullable String key,
            @QueryParam("album") @Nullable String fromAlbum,
            @QueryParam("album_key") @Nullable String albumKey) {
        Viewer viewer = current.viewer();
        Photo photo = withDiscussion(read(id, key));
        Optional<Album> album = albums.albumOf(viewer, photo, albumKey);
        Optional<Album> browsed = album.filter(found -> fromAlbum != null);
        models.put("photo", photo)
                .put("album", album)
                .put("browsed", browsed)
                .put(
                        "neighbours",
                        browsed.map(found -> photoQueries.neighboursInAlbum(viewer, photo, found))
                                .orElseGet(() -> calendar.neighbours(viewer, photo)));
        return "photos/photo.jte";
    }
}
