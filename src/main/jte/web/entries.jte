@import gg.jte.Content
@import org.commonplace.core.entry.Entry
@import org.commonplace.core.store.Listing
@import org.commonplace.web.page.Page
@param Page page
@param Listing<Entry> listing
@param Content empty
${page.cards(listing.items())}
@if(listing.total() == 0)
  <div class="empty">${empty}</div>
@endif
@template.web.pager(page = page, listing = listing)
