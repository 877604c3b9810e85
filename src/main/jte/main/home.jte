@import java.util.List
@import org.commonplace.core.entry.Entry
@import org.commonplace.core.store.Listing
@import org.commonplace.web.entry.Card
@import org.commonplace.web.page.Page
@param Page page
@param List<Card> cards
@param Listing<Entry> listing
${page.layout("", @`
  <meta property="og:type" content="website">
  <meta property="og:url" content="${page.link(".index").absolute()}">
`, @`
  <h1 class="eyebrow">Latest</h1>
  @template.web.entries(page = page, listing = listing, cards = cards, empty = @`
    <h2>A blank page, for now</h2>
    <p>What people here write and share will appear on this page.</p>
    @template.web.start(page = page)
  `)
`)}
