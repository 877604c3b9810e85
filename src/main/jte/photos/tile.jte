@import org.commonplace.blueprints.photos.model.Photo
@import org.commonplace.core.media.Rendition
@import org.commonplace.web.page.Page
@param Page page
@param Photo photo
@param String alt
@param int height = 140
<%-- A tile has the height of its row, so a wide photo is drawn wider. The default height is a phone's, whose screen is the densest. --%>
!{var extent = photo.media().extent(Rendition.DISPLAY);}
@template.web.picture(page = page, media = photo.media(), key = photo.entry().key(), alt = alt, sizes = Math.min(400, Math.max(height, height * extent.width() / extent.height())) + "px")
