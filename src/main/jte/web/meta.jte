@import java.util.UUID
@import org.commonplace.core.entry.Entry
@import org.commonplace.core.entry.Visibility
@import org.commonplace.core.media.Rendition
@import org.commonplace.web.page.Page
@param Page page
@param Entry entry
@param UUID image = null
@param Entry imageOwner = null
<meta name="description" content="${entry.summary()}">
<link rel="canonical" href="${page.link(entry).absolute()}">
<meta property="og:type" content="article">
<meta property="og:url" content="${page.link(entry).absolute()}">
<meta property="og:description" content="${entry.summary()}">
@if(image != null)
  <meta property="og:image" content="${page.pictures().link(image, Rendition.DISPLAY, (imageOwner == null ? entry : imageOwner).key()).absolute()}">
@else
  @template.web.previewIcon(page = page)
@endif
@if(!page.isOutsider())
  <meta property="article:author" content="${page.link("main.profile", entry.author().username()).absolute()}">
@endif
<meta property="article:published_time" content="${entry.date().toString()}">
@for(String tag : entry.tags())
  <meta property="article:tag" content="${tag}">
@endfor
@if(entry.visibility() != Visibility.PUBLIC)
  <meta name="robots" content="noindex">
@endif
