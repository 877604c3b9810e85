@import org.commonplace.web.page.Page
@param Page page
@param String current
<div class="titled">
  <h1>${page.t("Recipes")}</h1>
  @if(page.viewer().isSignedIn())
    <a class="button small" href="${page.url(".write")}">${page.t("New recipe")}</a>
  @endif
</div>
@if(page.viewer().isSignedIn())
  <nav class="tabs" aria-label="${page.t("Recipes")}">
    @template.web.tab(url = page.url(".index"), label = page.t("All"), current = current.equals("all"))
    @template.web.tab(url = page.url(".importing"), label = page.t("Import"), current = current.equals("import"))
    @template.web.tab(url = page.url(".shopping"), label = page.t("Shopping list"), current = current.equals("shopping"))
  </nav>
@endif
