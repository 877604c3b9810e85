@import org.commonplace.core.media.Media
@import org.commonplace.core.media.Rendition
@import org.commonplace.web.page.Page
@param Page page
@param Media media
@param String key
@param String alt
@param String sizes
@param boolean large = false
!{boolean urgent = page.pictures().isNextUrgent() || large;}
<img class="picture" src="${page.pictures().link(media.uuid(), large ? Rendition.DISPLAY : Rendition.THUMBNAIL, key).href()}" srcset="${page.pictures().srcset(media, key)}" sizes="${page.pictures().srcset(media, key) == null ? null : sizes}" width="${media.extent(Rendition.DISPLAY).width()}" height="${media.extent(Rendition.DISPLAY).height()}" alt="${alt}" loading="${urgent ? "eager" : "lazy"}" fetchpriority="${urgent ? "high" : null}">