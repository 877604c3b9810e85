@import java.util.List
@import org.commonplace.core.entry.Entry
@import org.commonplace.core.store.Listing
@import org.commonplace.web.entry.Card
@import org.commonplace.web.page.Page
@param Page page
@param List<Card> cards
@param Listing<Entry> listing
${page.layout(page.t("Recipes"), @`<link rel="stylesheet" href="${page.asset("recipes/recipes.css")}">`, @`
  @template.recipes.tabs(page = page, current = "all")
  @if(listing.total() > 0)
    <form class="inline intro" role="search" action="${page.url("main.search")}" data-module="${page.asset("main/search.mjs")}" data-suggestions="${page.url("main.suggestions")}" data-text-suggestions="${page.t("Suggestions")}">
      <input type="hidden" name="kind" value="recipe">
      @template.web.field(page = page, name = "q", label = page.t("Dish or ingredient"), type = "search", required = true)
      <button>${page.t("Find")}</button>
    </form>
  @endif
  <div class="cookbook full-width">
    @template.web.entries(page = page, listing = listing, cards = cards, empty = @`
      <p>${page.t("There are no recipes yet.")}</p>
      <a class="button primary" href="${page.url(".write")}">${page.t("Write the first")}</a>
      <a class="button" href="${page.url(".importing")}">${page.t("Import one")}</a>
    `)
  </div>
`)}
