@import java.util.List
@import org.commonplace.core.entry.Entry
@import org.commonplace.core.store.Listing
@import org.commonplace.web.entry.Card
@import org.commonplace.web.page.Page
@param Page page
@param List<Card> cards
@param Listing<Entry> listing
${page.layout(page.t("Snippets"), @`
  <h1>${page.t("Snippets")}</h1>
  @template.web.entries(page = page, listing = listing, cards = cards, empty = @`
    <p>${page.t("There are no snippets yet.")}</p>
    <a class="button primary" href="${page.url(".write")}">${page.t("Paste the first")}</a>
  `)
`)}
