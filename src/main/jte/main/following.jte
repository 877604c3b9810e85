@import org.commonplace.core.social.Follow
@import org.commonplace.core.store.Listing
@import org.commonplace.web.page.Page
@param Page page
@param Listing<Follow> listing
${page.layout(page.t("Following"), @`
  @template.main.tabs(page = page, current = "following")
  @if(listing.total() == 0)
    <div class="empty"><p>${page.tHtml("You follow nobody yet. Open a <a href=\"{url}\">member’s profile</a> and press Follow.", page.url(".members"))}</p></div>
  @endif
  <ul class="rows people">
    @for(var follow : listing.items())
      <li>
        @template.web.person(page = page, member = follow.followed(), standing = follow.isAccepted() ? page.t("has accepted you") : page.t("has not accepted you yet"))
        @template.web.action(page = page, url = page.url(".unfollow", follow.followed().username()), label = page.t("Unfollow"))
      </li>
    @endfor
  </ul>
  @template.web.pager(page = page, listing = listing)
`)}
