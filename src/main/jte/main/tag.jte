@import org.commonplace.core.entry.Entry
@import org.commonplace.core.store.Listing
@import org.commonplace.web.page.Page
@param Page page
@param String tag
@param Listing<Entry> listing
${page.layout("#" + tag, @`
  <h1>#${tag}</h1>
  @template.web.entries(page = page, listing = listing, empty = @`
    <p>Nothing that you can see has this tag. Write #${tag} in a post to start it off.</p>
    @template.web.start(page = page)
  `)
`)}
