@import org.commonplace.core.account.User
@import org.commonplace.web.page.Page
@param Page page
@param User member
@param String token
@param boolean needsCode
${page.layout(page.t("Choose a new password"), @`
  <section class="panel">
    <h1>${page.t("Choose a new password")}</h1>
    <p class="lead">${page.tHtml("For {username}. This ends all its sessions and API tokens.", @`<span translate="no">${"@" + member.username()}</span>`)}</p>
    <form method="post" action="${page.url(".submitReset")}">
      ${page.csrf()}
      <input type="hidden" name="token" value="${token}">
      @template.web.field(page = page, name = "password", label = page.t("New password"), type = "password", autocomplete = "new-password", required = true, hint = page.t("At least 8 characters."))
      @if(needsCode)
        @template.auth.codeField(page = page, hint = page.t("The six digits in your authenticator app, or one of your recovery codes. Each code works only once."))
      @endif
      <button class="primary">${page.t("Change password")}</button>
    </form>
  </section>
`)}
