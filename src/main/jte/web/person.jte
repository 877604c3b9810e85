@import org.commonplace.core.account.User
@import org.commonplace.web.page.Page
@param Page page
@param User member
@param String standing = ""
@template.web.avatar(page = page, user = member)
<div>
  <a href="${page.url("main.profile", member.username())}"><bdi>${member.name()}</bdi></a>
  <p class="hint"><span translate="no">${"@" + member.username()}</span>${standing.isEmpty() ? "" : " · " + standing}</p>
</div>
