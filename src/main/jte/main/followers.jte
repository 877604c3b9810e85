@import org.commonplace.core.account.Follow
@import org.commonplace.core.store.Listing
@import org.commonplace.web.page.Page
@param Page page
@param Listing<Follow> listing
${page.layout("Followers", @`
  <h1>Followers</h1>
  <p class="lead">Those whom you accept can read what you share with followers.</p>
  @if(listing.total() == 0)
    <div class="empty"><p>Nobody follows you yet. Members can do so from your profile page.</p></div>
  @endif
  <ul class="rows">
    @for(var follow : listing.items())
      !{String username = follow.follower().username();}
      <li>
        <div>
          <a href="${page.url(".profile", username)}">${follow.follower().name()}</a>
          <p class="hint">${"@" + username} · ${follow.isAccepted() ? "accepted" : "waiting"}</p>
        </div>
        @if(!follow.isAccepted())
          @template.web.action(page = page, url = page.url(".acceptFollower", username), label = "Accept", style = "primary")
        @endif
        @template.web.action(page = page, url = page.url(".removeFollower", username), label = "Remove")
      </li>
    @endfor
  </ul>
  @template.web.pager(page = page, listing = listing)
`)}
