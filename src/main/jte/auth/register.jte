@import org.commonplace.blueprints.auth.SignUpController
@import org.commonplace.web.page.Page
@param Page page
@param SignUpController.SignUpForm form
@param boolean firstAdmin
${page.layout(page.t("Make an account"), @`
  <section class="panel">
    <h1>${firstAdmin ? page.t("Set up your site") : page.t("Make an account")}</h1>
    @if(firstAdmin)
      <p class="lead">${page.t("This account will be the site’s admin.")}</p>
    @endif
    <form method="post" action="${page.url(".submitRegistration")}">
      ${page.csrf()}
      <input type="hidden" name="invite" value="${form.invite()}">
      @template.web.field(page = page, name = "username", label = page.t("User name"), value = form.username(), autocomplete = "username", required = true, hint = page.t("Letters and digits. Everyone can see it."))
      @template.web.field(page = page, name = "email", label = page.t("E-mail address"), type = "email", value = form.email(), autocomplete = "email", required = true, hint = page.t("Only you and the admins can see it."))
      @template.web.field(page = page, name = "password", label = page.t("Password"), type = "password", autocomplete = "new-password", required = true, hint = page.t("At least 8 characters."))
      <button class="primary">${page.t("Make my account")}</button>
    </form>
    <p class="hint">${page.tHtml("Already a member? <a href=\"{url}\">Sign in</a>.", page.url(".login"))}</p>
  </section>
`)}
