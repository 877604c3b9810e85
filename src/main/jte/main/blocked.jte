@import org.commonplace.core.social.Block
@import org.commonplace.core.store.Listing
@import org.commonplace.web.page.Page
@param Page page
@param Listing<Block> listing
${page.layout(page.t("Blocked"), @`
  @template.main.tabs(page = page, current = "blocked")
  @if(listing.total() == 0)
    <div class="empty"><p>${page.t("You have blocked nobody. You can do so at the bottom of a member’s profile.")}</p></div>
  @endif
  <ul class="rows people">
    @for(var block : listing.items())
      <li>
        @template.web.person(page = page, member = block.blocked())
        @template.web.action(page = page, url = page.url(".unblock", block.blocked().username()), label = page.t("Unblock"))
      </li>
    @endfor
  </ul>
  @template.web.pager(page = page, listing = listing)
`)}
