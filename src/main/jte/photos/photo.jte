@import java.time.YearMonth
@import java.util.Optional
@import java.util.function.Function
@import org.commonplace.blueprints.photos.model.Album
@import org.commonplace.blueprints.photos.model.Photo
@import org.commonplace.blueprints.photos.model.PhotoQueryService
@import org.commonplace.core.entry.Entry
@import org.commonplace.core.media.MediaState
@import org.commonplace.core.media.Rendition
@import org.commonplace.core.text.ExternalNames
@import org.commonplace.web.entry.Discussion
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
!{String back = browsed.map(found -> page.link(found.entry())).orElseGet(() -> page.link(".index").query("month", YearMonth.from(photo.datedAt()))).href();}
!{Function<Entry, String> href = other -> browsed.map(found -> found.withAlbumContext(page.link(other))).orElseGet(() -> page.link(other)).href();}
${page.layout(page.heading(entry), @`
  @template.web.meta(page = page, entry = entry, image = media.uuid())
  <meta property="og:image:alt" content="${photo.description(page::t)}">
  @template.photos.head(page = page)
`, @`
  <div class="photo-view" data-state="${ExternalNames.of(media.state())}">
    <div class="stage">
      <div class="viewer${photo.isTall() ? " tall" : photo.isPanorama() ? " panorama" : ""}" tabindex="${photo.isTall() || photo.isPanorama() ? "0" : null}">
        @if(media.state() != MediaState.READY)
          <p role="status">${media.failure().map(reason -> page.t("{sentence}.", reason)).orElseGet(() -> page.t("This video is being prepared. It can be played in a few minutes."))}</p>
        @elseif(media.isVideo())
          <video controls playsinline preload="metadata" src="${page.pictures().link(media.uuid(), Rendition.VIDEO, entry.key()).href()}" poster="${page.pictures().link(media.uuid(), Rendition.DISPLAY, entry.key()).href()}" width="${extent.width()}" height="${extent.height()}" aria-label="${photo.description(page::t)}"></video>
        @else
          @template.web.picture(page = page, media = media, key = entry.key(), alt = photo.description(page::t), sizes = photo.isPanorama() ? "400vw" : "100vw", large = true)
        @endif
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
      <button type="button" class="small close" data-action="close" aria-label="${page.t("Close")}" hidden>✕</button>
    </div>
    <div class="about">
      <article>
        <h1 class="${entry.title().isEmpty() ? "eyebrow" : null}" dir="auto">${!entry.title().isEmpty() ? entry.title() : media.isVideo() ? page.t("Video") : page.t("Photo")}</h1>
        @template.web.byline(page = page, entry = entry)
        @if(!photo.alt().isEmpty())
          <p class="bio" dir="auto">${photo.alt()}</p>
        @endif
        <p class="actions">
          @if(neighbours.next().isPresent())
            <button type="button" class="small" data-action="slideshow" hidden>${page.t("Slideshow")}</button>
          @endif
          @if(media.state() == MediaState.READY)
            <a class="button small" href="${page.pictures().link(media.uuid(), Rendition.DOWNLOAD, entry.key()).href()}" download>${page.t("Download")}</a>
          @endif
        </p>
        @template.web.tags(page = page, entry = entry)
      </article>
      ${page.renderDiscussion(discussion)}
      <dl class="facts">
        @if(media.takenAt().isPresent())
          <div><dt>${page.t("Taken")}</dt><dd translate="no">${page.formats().dateAndTime(media.takenAt().get().toLocalDateTime())}</dd></div>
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
      @template.web.tools(page = page, entry = entry, editUrl = page.url(".edit", entry.id()), afterDeletion = back)
    </div>
  </div>
`)}
