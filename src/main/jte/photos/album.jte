@import java.util.Optional
@import org.commonplace.blueprints.photos.model.Album
@import org.commonplace.blueprints.photos.model.Photo
@import org.commonplace.core.store.Slice
@import org.commonplace.web.entry.Discussion
@import org.commonplace.web.page.Page
@param Page page
@param Discussion discussion
@param Album album
@param Slice<Photo> photos
@param Optional<Photo> cover
!{var entry = album.entry();}
!{boolean canAdd = album.takesPhotosFrom(page.viewer());}
${page.layout(entry.title(), @`
  @template.web.meta(page = page, entry = entry, image = cover.map(photo -> photo.media().uuid()).orElse(null), imageOwner = cover.map(Photo::entry).orElse(null))
  @template.photos.head(page = page)
`, @`
  <article>
    <p class="eyebrow">${album.shared() ? page.t("Shared album") : page.t("Album")}</p>
    <h1 dir="auto">${entry.title()}</h1>
    @template.web.byline(page = page, entry = entry)
    @if(!album.description().isEmpty())
      <p class="bio" dir="auto">${album.description()}</p>
    @endif
    @template.web.tags(page = page, entry = entry)
    <p class="actions">
      @if(canAdd)
        <a class="button small" href="${album.withAlbumContext(page.link(".choose")).href()}">${page.t("Add photos")}</a>
      @endif
      @if(!photos.items().isEmpty())
        <a class="button small" href="${page.link(".zip", entry).href()}" download>${page.t("Download all")}</a>
      @endif
      @if(page.viewer().is(entry.author()))
        <a class="button small" href="${page.url(".editAlbum", entry.id())}">${page.t("Edit")}</a>
      @endif
      @if(!page.isOutsider())
        <a class="button small" href="#comments">${page.t("Comments")}</a>
      @endif
    </p>
    @if(photos.items().isEmpty())
      <div class="empty"><p>${canAdd ? page.t("Add photos here, or select some among all photos and move them in.") : page.t("There is nothing in this album for you to see yet.")}</p></div>
    @else
      @template.photos.grid(page = page, photos = photos, here = page.link(entry).absolute(), album = album)
    @endif
  </article>
  @template.web.tools(page = page, entry = entry, afterDeletion = page.url(".albums"), deleteUrl = page.url(".confirmAlbumDeletion", entry.id()))
  ${page.renderDiscussion(discussion)}
`)}
