@import org.commonplace.blueprints.photos.model.Photo
@import org.commonplace.core.store.Slice
@import org.commonplace.web.page.Page
@param Page page
@param Slice<Photo> photos
${page.layout(page.t("On this day"), @`@template.photos.head(page = page)`, @`
  @template.photos.tabs(page = page, current = "day")
  @if(photos.items().isEmpty())
    <div class="empty">
      <p>${page.t("No photo was taken on this day in an earlier year. Look again tomorrow.")}</p>
    </div>
  @else
    @template.photos.grid(page = page, photos = photos, here = page.link(".onThisDay").absolute())
  @endif
`)}
