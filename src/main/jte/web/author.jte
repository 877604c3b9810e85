@import org.commonplace.core.account.User
@import org.commonplace.web.page.Page
@param Page page
@param User member
@if(page.isOutsider())<span class="author"><bdi>${member.name()}</bdi></span>@else<a class="author" href="${page.url("main.profile", member.username())}">@template.web.avatar(page = page, user = member)<bdi>${member.name()}</bdi></a>@endif
