@import java.util.List
@import org.commonplace.blueprints.photos.view.TileShape
@import org.commonplace.blueprints.photos.model.Album
@import org.commonplace.blueprints.photos.model.Photo
@import org.commonplace.core.entry.Audience
@import org.commonplace.core.entry.Visibility
@import org.commonplace.core.media.Rendition
@import org.commonplace.web.page.EnumLabels
@import org.commonplace.web.page.Page
@param Page page
@param List<Photo> photos
@param Album album
!{var usual = album == null ? Audience.of(page.isSitePrivate() ? Visibility.MEMBERS : Visibility.PUBLIC) : album.entry().audience();}
<ul class="grid justified">
  @for(Photo photo : photos)
    !{var entry = photo.entry();}
    !{boolean own = page.viewer().is(entry.author());}
    <li id="entry-${entry.id()}" class="${TileShape.of(photo.media().extent(Rendition.ORIGINAL))}">
      <a href="${(album == null ? page.link(entry) : album.withAlbumContext(page.link(entry))).href()}" title="${entry.title().isEmpty() ? null : entry.title()}">
        @template.photos.tile(page = page, photo = photo, alt = photo.description(page::t))
        @template.photos.videoBadge(page = page, media = photo.media())
        @if(own && !entry.audience().hasSameReaders(usual))
          <span class="badge">${page.t(EnumLabels.of(entry.visibility()))}</span>
        @elseif(photo.media().isAnimated())
          <span class="badge">${page.t("Animated")}</span>
        @endif
      </a>
      @if(own || page.viewer().isAdmin() || (album != null && page.viewer().is(album.entry().author())))
        <label class="pick"><input type="checkbox" name="ids" value="${entry.id()}" aria-label="${page.t("Select {photo}", photo.description(page::t))}"></label>
      @endif
    </li>
  @endfor
</ul>
