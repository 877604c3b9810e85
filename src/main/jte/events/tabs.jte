@import org.commonplace.web.page.Page
@param Page page
@param String current
<div class="titled">
  <h1>${page.t("Events")}</h1>
  @if(page.viewer().isSignedIn())
    <a class="button small" href="${page.url(".write")}">${page.t("New event")}</a>
  @endif
</div>
<nav class="tabs" aria-label="${page.t("Events")}">
  @template.web.tab(url = page.url(".index"), label = page.t("Agenda"), current = current.equals("agenda"))
  @template.web.tab(url = page.url(".month"), label = page.t("Month"), current = current.equals("month"))
  @if(page.viewer().isSignedIn())
    @template.web.tab(url = page.url(".subscription"), label = page.t("On your phone"), current = current.equals("subscription"))
    @template.web.tab(url = page.url("imports.imports"), label = page.t("Import"), current = false)
  @endif
</nav>
