@import gg.jte.Content
@import java.util.List
@import org.commonplace.core.entry.Entry
@import org.commonplace.core.store.Listing
@import org.commonplace.web.entry.Card
@import org.commonplace.web.page.Page
@param Page page
@param Listing<Entry> listing
@param Content empty
@param List<Card> cards = null
<%-- Without this parameter, the cards are loaded here. --%>
${cards == null ? page.cards(listing.items()) : page.renderCards(cards)}
@if(listing.total() == 0)
  <div class="empty">${empty}</div>
@endif
@template.web.pager(page = page, listing = listing)
