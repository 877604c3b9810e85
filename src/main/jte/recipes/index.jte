@import org.commonplace.core.entry.Entry
@import org.commonplace.core.store.Listing
@import org.commonplace.web.page.Page
@param Page page
@param Listing<Entry> listing
${page.layout("Recipes", @`
  @template.recipes.tabs(page = page, current = "all")
  @template.web.entries(page = page, listing = listing, empty = @`
    <p>There are no recipes yet.</p>
    <a class="button primary" href="${page.url(".write")}">Write the first</a>
    <a class="button" href="${page.url(".importing")}">Import one</a>
  `)
`)}
