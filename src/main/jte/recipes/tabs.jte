@import org.commonplace.web.page.Page
@param Page page
@param String current
<div class="titled">
  <h1>Recipes</h1>
  @if(page.viewer().isSignedIn())
    <a class="button small" href="${page.url(".write")}">New recipe</a>
  @endif
</div>
@if(page.viewer().isSignedIn())
  <nav class="tabs" aria-label="Recipes">
    @template.web.tab(url = page.url(".index"), label = "All", current = current.equals("all"))
    @template.web.tab(url = page.url(".importing"), label = "Import", current = current.equals("import"))
    @template.web.tab(url = page.url(".shopping"), label = "Shopping list", current = current.equals("shopping"))
  </nav>
@endif
