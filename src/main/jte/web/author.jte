@import org.commonplace.core.account.User
@import org.commonplace.web.page.Page
@param Page page
@param User member
<a class="author" href="${page.url("main.profile", member.username())}">@template.web.avatar(page = page, user = member)<bdi>${member.name()}</bdi></a>
