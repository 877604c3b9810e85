@import org.commonplace.web.page.Page
@param Page page
@param boolean albums
<div class="titled">
  <h1>Photos</h1>
  @if(page.viewer().isSignedIn())
    <a class="button small" href="${albums ? page.url(".newAlbum") : page.url(".choose")}">${albums ? "New album" : "Add photos"}</a>
  @endif
</div>
<nav class="tabs" aria-label="Photos">
  @template.web.tab(url = page.url(".index"), label = "Stream", current = !albums)
  @template.web.tab(url = page.url(".albums"), label = "Albums", current = albums)
</nav>
