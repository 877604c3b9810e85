@import java.util.Optional
@import java.util.function.Function
@import org.commonplace.blueprints.photos.model.Album
@import org.commonplace.blueprints.photos.model.Photo
@import org.commonplace.blueprints.photos.model.PhotoQueryService
@import org.commonplace.core.entry.Entry
@import org.commonplace.core.media.Rendition
@import org.commonplace.web.entry.Discussion
@import org.commonplace.web.page.DateFormatter
@import org.commonplace.web.page.Page
@param Page page
@param Discussion discussion
@param Photo photo
@param Optional<Album> album
@param Optional<Album> browsed
@param PhotoQueryService.Neighbours neighbours
!{var entry = photo.entry();}
!{var media = photo.media();}
!{var extent = media.extent(Rendition.ORIGINAL);}
!{String back = browsed.map(found -> page.link(found.entry())).orElseGet(() -> page.link(".index")).href();}
!{Function<Entry, String> href = other -> browsed.map(found -> found.withAlbumContext(page.link(other))).orElseGet(() -> page.link(other)).href();}
${page.layout(page.heading(entry), @`
  @template.web.meta(page = page, entry = entry)
  <meta property="og:image" content="${page.pictures().link(media.uuid(), Rendition.DISPLAY, entry.key()).absolute()}">
  <meta property="og:image:alt" content="${photo.description(page::t)}">
  <link rel="stylesheet" href="${page.asset("photos/photos.css")}">
  <script defer src="${page.asset("photos/viewer.js")}"></script>
`, @`
  <article>
    <div class="viewer wide">
      @template.web.picture(page = page, media = media, key = entry.key(), alt = photo.description(page::t), sizes = "100vw", large = true)
    </div>
    <nav class="steps" aria-label="${page.t("Photos")}">
      @if(neighbours.previous().isPresent())
        <a class="button small" rel="prev" href="${href.apply(neighbours.previous().get())}" aria-keyshortcuts="ArrowLeft">${page.t("← Previous")}</a>
      @endif
      <a class="all" href="${back}#entry-${entry.id()}" aria-keyshortcuts="Escape">${browsed.isPresent() ? page.t("Album") : page.t("All photos")}</a>
      @if(neighbours.next().isPresent())
        <a class="button small" rel="next" href="${href.apply(neighbours.next().get())}" aria-keyshortcuts="ArrowRight">${page.t("Next →")}</a>
      @endif
    </nav>
    <h1 class="${entry.title().isEmpty() ? "eyebrow" : null}" dir="auto">${entry.title().isEmpty() ? page.t("Photo") : entry.title()}</h1>
    @template.web.byline(page = page, entry = entry)
    @if(!photo.alt().isEmpty())
      <p class="bio" dir="auto">${photo.alt()}</p>
    @endif
    <dl class="facts">
      @if(media.takenAt().isPresent())
        <div><dt>${page.t("Taken")}</dt><dd translate="no">${DateFormatter.formatLocalTime(media.takenAt().get())}</dd></div>
      @endif
      @if(!media.camera().isEmpty())
        <div><dt>${page.t("Camera")}</dt><dd translate="no">${media.camera()}</dd></div>
      @endif
      <div><dt>${page.t("Size")}</dt><dd>${extent.width()} × ${extent.height()}</dd></div>
      @if(album.isPresent())
        <div><dt>${page.t("Album")}</dt><dd><a href="${page.link(album.get().entry()).href()}"><bdi>${album.get().entry().title()}</bdi></a></dd></div>
      @endif
      @if(media.belongsTo(page.viewer()))
        <div><dt>${page.t("Only for you")}</dt><dd><a href="${page.pictures().link(media.uuid(), Rendition.ORIGINAL, null).href()}">${page.t("Download the original")}</a></dd></div>
      @endif
    </dl>
    @template.web.tags(page = page, entry = entry)
  </article>
  @template.web.tools(page = page, entry = entry, editUrl = page.url(".edit", entry.id()), afterDeletion = back)
  ${page.renderDiscussion(discussion)}
`)}
