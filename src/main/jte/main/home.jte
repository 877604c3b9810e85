@import org.commonplace.core.entry.Entry
@import org.commonplace.core.store.Listing
@import org.commonplace.web.page.Page
@param Page page
@param Listing<Entry> listing
${page.layout("", @`
  <h1 class="eyebrow">Latest</h1>
  @template.web.entries(page = page, listing = listing, empty = @`
    <h2>A blank page, for now</h2>
    <p>What people here write and share will appear on this page.</p>
    @template.web.start(page = page)
  `)
`)}
