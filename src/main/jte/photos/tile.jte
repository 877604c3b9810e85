@import org.commonplace.blueprints.photos.model.Photo
@import org.commonplace.core.media.Rendition
@import org.commonplace.web.page.Page
@param Page page
@param Photo photo
@param String alt
<%-- A tile is square, so a wide photo is drawn wider than its tile. The size is a phone's tile, whose screen is the densest. --%>
!{var extent = photo.media().extent(Rendition.DISPLAY);}
@template.web.picture(page = page, media = photo.media(), key = photo.entry().key(), alt = alt, sizes = Math.max(140, 140 * extent.width() / extent.height()) + "px")
