@import java.util.List
@import org.commonplace.blueprints.photos.model.Album
@import org.commonplace.blueprints.photos.model.Photo
@import org.commonplace.core.entry.Audience
@import org.commonplace.core.entry.Visibility
@import org.commonplace.web.page.EnumLabels
@import org.commonplace.web.page.Page
@param Page page
@param List<Photo> photos
@param Album album = null
<ul class="grid${photos.size() < 4 ? "" : " wide"}">
  @for(Photo photo : photos)
    !{var entry = photo.entry();}
    <li id="entry-${entry.id()}">
      <a href="${(album == null ? page.link(entry) : album.withAlbumContext(page.link(entry))).href()}" title="${entry.title().isEmpty() ? null : entry.title()}">
        @template.photos.tile(page = page, photo = photo, alt = photo.description(page::t))
        @if(page.viewer().is(entry.author()) && !entry.audience().hasSameReaders(album == null ? Audience.of(page.isSitePrivate() ? Visibility.MEMBERS : Visibility.PUBLIC) : album.entry().audience()))
          <span class="badge">${page.t(EnumLabels.of(entry.visibility()))}</span>
        @elseif(photo.media().isAnimated())
          <span class="badge">${page.t("Animated")}</span>
        @endif
      </a>
    </li>
  @endfor
</ul>
