@import org.commonplace.blueprints.photos.model.Album
@import org.commonplace.blueprints.photos.model.Photo
@import org.commonplace.core.store.Slice
@import org.commonplace.web.entry.Discussion
@import org.commonplace.web.page.Page
@param Page page
@param Discussion discussion
@param Album album
@param Slice<Photo> photos
!{var entry = album.entry();}
!{boolean own = page.viewer().is(entry.author());}
${page.layout(entry.title(), @`
  @template.web.meta(page = page, entry = entry)
  <link rel="stylesheet" href="${page.asset("photos/photos.css")}">
`, @`
  <article>
    <p class="eyebrow">${page.t("Album")}</p>
    <div class="titled">
      <h1 dir="auto">${entry.title()}</h1>
      @if(own)
        <a class="button small" href="${page.link(".choose").query("album", entry.id()).href()}">${page.t("Add photos")}</a>
      @endif
    </div>
    @template.web.byline(page = page, entry = entry)
    @if(!album.description().isEmpty())
      <p class="bio" dir="auto">${album.description()}</p>
    @endif
    @if(photos.items().isEmpty())
      <div class="empty"><p>${own ? page.t("Add photos here, or move one in by editing it.") : page.t("There is nothing in this album for you to see yet.")}</p></div>
    @else
      @template.photos.grid(page = page, photos = photos.items(), album = album)
    @endif
    @template.web.onward(page = page, slice = photos, back = page.t("← First"), more = page.t("More →"))
    @template.web.tags(page = page, entry = entry)
  </article>
  @template.web.tools(page = page, entry = entry, editUrl = page.url(".editAlbum", entry.id()), afterDeletion = page.url(".albums"))
  ${page.renderDiscussion(discussion)}
`)}
