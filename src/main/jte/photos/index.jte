@import java.util.List
@import org.commonplace.blueprints.photos.model.Photo
@import org.commonplace.core.entry.Entry
@import org.commonplace.core.store.Listing
@import org.commonplace.web.page.Page
@param Page page
@param Listing<Entry> listing
@param List<Photo> photos
${page.layout(page.t("Photos"), @`
  <link rel="stylesheet" href="${page.asset("photos/photos.css")}">
`, @`
  @template.photos.tabs(page = page, albums = false)
  @if(listing.total() == 0)
    <div class="empty">
      <p>${page.t("There are no photos yet.")}</p>
      <a class="button primary" href="${page.url(".choose")}">${page.t("Add the first photo")}</a>
    </div>
  @else
    @template.photos.grid(page = page, photos = photos)
  @endif
  @template.web.pager(page = page, listing = listing)
`)}
