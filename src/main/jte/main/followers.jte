@import org.commonplace.core.social.Follow
@import org.commonplace.core.store.Listing
@import org.commonplace.web.page.Page
@param Page page
@param Listing<Follow> listing
${page.layout(page.t("Followers"), @`
  @template.main.tabs(page = page, current = "followers")
  @if(listing.total() == 0)
    <div class="empty"><p>${page.t("Nobody follows you yet. Members can do so from your profile page.")}</p></div>
  @else
    <p class="hint intro">${page.t("The people you accept can read what you share with followers.")}</p>
  @endif
  <ul class="rows people">
    @for(var follow : listing.items())
      !{String username = follow.follower().username();}
      <li>
        @template.web.person(page = page, member = follow.follower(), standing = follow.isAccepted() ? page.t("accepted") : page.t("waiting"))
        @if(!follow.isAccepted())
          @template.web.action(page = page, url = page.url(".acceptFollower", username), label = page.t("Accept"), style = "primary")
        @endif
        @template.web.action(page = page, url = page.url(".removeFollower", username), label = page.t("Remove"))
      </li>
    @endfor
  </ul>
  @template.web.pager(page = page, listing = listing)
`)}
