@import org.commonplace.core.social.Follow
@import org.commonplace.core.store.Listing
@import org.commonplace.web.page.Page
@param Page page
@param Listing<Follow> listing
${page.layout("Following", @`
  @template.main.tabs(page = page, current = "following")
  @if(listing.total() == 0)
    <div class="empty"><p>You follow nobody yet. Open a <a href="${page.url(".members")}">member’s profile</a> and press Follow.</p></div>
  @endif
  <ul class="rows people">
    @for(var follow : listing.items())
      <li>
        @template.web.person(page = page, member = follow.followed(), standing = follow.isAccepted() ? "has accepted you" : "has not accepted you yet")
        @template.web.action(page = page, url = page.url(".unfollow", follow.followed().username()), label = "Unfollow")
      </li>
    @endfor
  </ul>
  @template.web.pager(page = page, listing = listing)
`)}
