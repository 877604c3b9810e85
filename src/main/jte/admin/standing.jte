@import org.commonplace.core.account.User
@import org.commonplace.web.page.Page
@param Page page
@param User member
@if(member.isAdmin())
  <span class="badge">${page.t("role|Admin")}</span>
@endif
@if(member.isDormant())
  <span class="badge">${page.t("Not yet invited")}</span>
@endif
@if(member.isDisabled())
  <span class="badge">${page.t("Disabled")}</span>
@endif
