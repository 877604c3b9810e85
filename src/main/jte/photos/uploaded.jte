@import org.commonplace.blueprints.photos.model.Photo
@import org.commonplace.web.page.Page
@param Page page
@param Photo photo
<a href="${page.link(photo.entry()).href()}" data-album="${photo.albumId()}" data-album-url="${photo.albumId() == null ? null : page.url(".album", photo.albumId())}">${page.t("Added")}</a>
