@import java.time.YearMonth
@import java.util.Optional
@import org.commonplace.blueprints.photos.model.Photo
@import org.commonplace.core.store.Slice
@import org.commonplace.web.page.Page
@param Page page
@param Slice<Photo> photos
@param Optional<YearMonth> month
${page.layout(page.t("Photos"), @`@template.photos.head(page = page)`, @`
  @template.photos.tabs(page = page, current = "all")
  @if(photos.items().isEmpty() && month.isPresent())
    <div class="empty">
      <p>${page.t("There are no photos from that month or earlier.")}</p>
      <a class="button" href="${page.url(".months")}">${page.t("Choose another month")}</a>
    </div>
  @elseif(photos.items().isEmpty())
    <div class="empty">
      <p>${page.t("There are no photos yet.")}</p>
      <a class="button primary" href="${page.url(".choose")}">${page.t("Add the first photo")}</a>
    </div>
  @else
    @template.photos.grid(page = page, photos = photos, here = page.link(".index").query("month", month.orElse(null)).absolute())
  @endif
`)}
