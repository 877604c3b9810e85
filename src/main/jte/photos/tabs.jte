@import org.commonplace.web.page.Page
@param Page page
@param String current
!{boolean albums = current.equals("albums");}
<div class="titled">
  <h1>${page.t("Photos")}</h1>
  @if(page.viewer().isSignedIn())
    <a class="button small" href="${albums ? page.url(".newAlbum") : page.url(".choose")}">${albums ? page.t("New album") : page.t("Add photos")}</a>
  @endif
</div>
<nav class="tabs" aria-label="${page.t("Photos")}">
  @template.web.tab(url = page.url(".index"), label = page.t("All"), current = current.equals("all"))
  @template.web.tab(url = page.url(".albums"), label = page.t("Albums"), current = albums)
  @template.web.tab(url = page.url(".months"), label = page.t("Months"), current = current.equals("months"))
  @template.web.tab(url = page.url(".onThisDay"), label = page.t("On this day"), current = current.equals("day"))
</nav>
