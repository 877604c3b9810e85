@import org.commonplace.core.account.User
@import org.commonplace.core.store.Listing
@import org.commonplace.web.page.Page
@param Page page
@param String q
@param Listing<User> listing
@template.admin.frame(page = page, section = "Members", body = @`
  <form class="inline intro" role="search" action="${page.url(".members")}">
    @template.web.field(page = page, name = "q", label = page.t("User name or address"), type = "search", value = q)
    <button>${page.t("Find")}</button>
  </form>
  @if(listing.total() == 0)
    <div class="empty"><p>${page.tHtml("No member has that in their user name or address. <a href=\"{url}\">Invite someone</a>.", page.url(".invites"))}</p></div>
  @endif
  <ul class="rows people">
    @for(var member : listing.items())
      <li>
        @template.web.avatar(page = page, user = member)
        <div>
          <a href="${page.url(".member", member.username())}"><bdi>${member.name()}</bdi></a>
          <p class="hint" translate="no">${"@" + member.username()} · ${member.email()}</p>
        </div>
        @template.admin.standing(page = page, member = member)
      </li>
    @endfor
  </ul>
  @template.web.pager(page = page, listing = listing)
`)
