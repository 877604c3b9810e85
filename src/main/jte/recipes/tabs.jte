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
    @template.web.tab(url = page.url(".mealPlan"), label = page.t("Meal plan"), current = current.equals("meals"))
    @template.web.tab(url = page.url(".shoppingLists"), label = page.t("Shopping lists"), current = current.equals("shopping"))
    @template.web.tab(url = page.url(".importing"), label = page.t("Import"), current = current.equals("import"))
  </nav>
@endif
