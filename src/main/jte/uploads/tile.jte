@import org.commonplace.core.media.Media
@import org.commonplace.core.media.MediaCategory
@import org.commonplace.core.media.Rendition
@import org.commonplace.web.page.Page
@param Page page
@param Media media
@param Boolean sharedBefore = false
!{String name = media.fileName(Rendition.ORIGINAL);}
<li data-media="${media.uuid().toString()}" data-markdown="${page.pictures().markdown(media)}">
  @if(media.category() == MediaCategory.PICTURE)
    <img src="${page.pictures().link(media.uuid(), Rendition.THUMBNAIL, null).href()}" alt="${name}" translate="no">
  @else
    <span class="name" translate="no">${name}</span>
  @endif
  @if(sharedBefore)
    <span class="badge">${page.t("Shared before")}</span>
  @endif
  <button type="button" aria-label="${page.t("Remove {file}", name)}" hidden>✕</button>
</li>
