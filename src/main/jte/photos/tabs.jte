@import org.commonplace.web.page.Page
@param Page page
@param boolean albums
<div class="titled">
  <h1>${page.t("Photos")}</h1>
  @if(page.viewer().isSignedIn())
    <a class="button small" href="${albums ? page.url(".newAlbum") : page.url(".choose")}">${albums ? page.t("New album") : page.t("Add photos")}</a>
  @endif
</div>
<nav class="tabs" aria-label="${page.t("Photos")}">
  @template.web.tab(url = page.url(".index"), label = page.t("Stream"), current = !albums)
  @template.web.tab(url = page.url(".albums"), label = page.t("Albums"), current = albums)
</nav>
