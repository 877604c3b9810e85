@import org.commonplace.blueprints.auth.SignInController
@import org.commonplace.core.text.Texts
@import org.commonplace.web.page.Page
@param Page page
@param SignInController.SignInForm form
@param boolean canMail
${page.layout(page.t("Sign in"), @`
  <section class="panel">
    <h1>${page.t("Sign in")}</h1>
    <form method="post" action="${page.url(".submitLogin")}">
      ${page.csrf()}
      <input type="hidden" name="next" value="${form.next()}">
      @template.web.field(page = page, name = "username", label = page.t("User name or e-mail address"), value = form.username(), autocomplete = "username", required = true)
      @template.web.field(page = page, name = "password", label = page.t("Password"), type = "password", autocomplete = "current-password", required = true)
      <label class="check"><input type="checkbox" name="remember" value="on" checked="${form.remember()}"> ${page.t("Stay signed in on this device")}</label>
      <button class="primary">${page.t("Sign in")}</button>
    </form>
    @if(canMail)
      <p><a class="button" href="${page.link(".signInLink").query("next", Texts.excerpt(form.next(), 1000)).href()}">${page.t("Email me a sign-in link")}</a></p>
    @endif
    <p class="hint"><a href="${page.url(".reset")}">${page.t("Forgotten your password?")}</a></p>
    @if(page.isSignUpOpen())
      <p class="hint">${page.tHtml("New here? <a href=\"{url}\">Make an account</a>.", page.url(".register"))}</p>
    @endif
  </section>
`)}
