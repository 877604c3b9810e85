@import org.commonplace.core.social.Follow
@import org.commonplace.core.store.Listing
@import org.commonplace.web.page.Page
@param Page page
@param Listing<Follow> listing
${page.layout("Followers", @`
  @template.main.tabs(page = page, current = "followers")
  @if(listing.total() == 0)
    <div class="empty"><p>Nobody follows you yet. Members can do so from your profile page.</p></div>
  @else
    <p class="hint intro">Those whom you accept can read what you share with followers.</p>
  @endif
  <ul class="rows people">
    @for(var follow : listing.items())
      !{String username = follow.follower().username();}
      <li>
        @template.web.person(page = page, member = follow.follower(), standing = follow.isAccepted() ? "accepted" : "waiting")
        @if(!follow.isAccepted())
          @template.web.action(page = page, url = page.url(".acceptFollower", username), label = "Accept", style = "primary")
        @endif
        @template.web.action(page = page, url = page.url(".removeFollower", username), label = "Remove")
      </li>
    @endfor
  </ul>
  @template.web.pager(page = page, listing = listing)
`)}
