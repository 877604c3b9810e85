@import java.util.List
@import org.commonplace.core.entry.Entry
@import org.commonplace.core.store.Listing
@import org.commonplace.web.entry.Card
@import org.commonplace.web.page.Page
@param Page page
@param List<Card> cards
@param Listing<Entry> listing
${page.layout("Snippets", @`
  <h1>Snippets</h1>
  @template.web.entries(page = page, listing = listing, cards = cards, empty = @`
    <p>There are no snippets yet.</p>
    <a class="button primary" href="${page.url(".write")}">Paste the first</a>
  `)
`)}
