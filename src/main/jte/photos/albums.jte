@import java.util.Map
@import org.commonplace.blueprints.photos.model.AlbumPreviewService
@import org.commonplace.core.entry.Entry
@import org.commonplace.core.store.Listing
@import org.commonplace.web.page.Page
@param Page page
@param Listing<Entry> listing
@param Map<Long, AlbumPreviewService.Preview> previews
${page.layout(page.t("Albums"), @`
  <link rel="stylesheet" href="${page.asset("photos/photos.css")}">
`, @`
  @template.photos.tabs(page = page, current = "albums")
  @if(listing.total() == 0)
    <div class="empty">
      <p>${page.t("There are no albums yet.")}</p>
      <a class="button primary" href="${page.url(".newAlbum")}">${page.t("Make the first album")}</a>
    </div>
  @else
    <ul class="grid shelf wide">
      @for(Entry album : listing.items())
        !{var preview = previews.get(album.id());}
        <li>
          <a href="${page.link(album).href()}">
            @if(preview.cover().isPresent())
              @template.photos.tile(page = page, photo = preview.cover().get(), alt = "", height = 180)
            @else
              <span class="bare"></span>
            @endif
            <strong dir="auto">${album.title()}</strong>
          </a>
          <p class="hint">${page.t(preview.size())} · <bdi>${album.author().name()}</bdi></p>
        </li>
      @endfor
    </ul>
  @endif
  @template.web.pager(page = page, listing = listing)
`)}
