@import org.commonplace.core.account.User
@import org.commonplace.core.store.Listing
@import org.commonplace.core.text.Texts
@import org.commonplace.web.page.Page
@param Page page
@param Listing<User> listing
${page.layout(page.t("Members"), @`
  @template.main.tabs(page = page, current = "members")
  <ul class="rows people">
    @for(var member : listing.items())
      <li>@template.web.person(page = page, member = member, standing = Texts.excerpt(Texts.oneLine(member.bio()), 80))
        @if(member.isAdmin() && page.viewer().user().isPresent())<span class="badge">${page.t("role|Admin")}</span>@endif
      </li>
    @endfor
  </ul>
  @template.web.pager(page = page, listing = listing)
`)}
