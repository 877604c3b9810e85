@import java.util.Optional
@import org.commonplace.blueprints.auth.SignInController
@import org.commonplace.core.text.Texts
@import org.commonplace.web.page.Page
@param Page page
@param SignInController.SignInForm form
@param boolean canMail
@param Optional<String> passkeyOptions
@param Optional<String> provider
!{String next = Texts.excerpt(form.next(), 1000);}
${page.layout(page.t("Sign in"), @`
  <section class="panel">
    <h1>${page.t("Sign in")}</h1>
    @if(page.viewer().isSignedIn())
      <p class="lead">${page.t("Sign in again, to confirm that it is you.")}</p>
    @endif
    @if(page.viewer().user().map(member -> member.hasPassword()).orElse(true))
      <form method="post" action="${page.url(".submitLogin")}">
        ${page.csrf()}
        <input type="hidden" name="next" value="${form.next()}">
        @template.web.field(page = page, name = "username", label = page.t("User name or e-mail address"), value = form.username(), autocomplete = "username", required = true)
        @template.web.field(page = page, name = "password", label = page.t("Password"), type = "password", autocomplete = "current-password", required = true)
        <label class="check"><input type="checkbox" name="remember" value="on" checked="${form.remember()}" data-module="${page.asset("auth/login.mjs")}"> ${page.t("Stay signed in on this device")}</label>
        <button class="primary">${page.t("Sign in")}</button>
      </form>
    @endif
    <div class="other-ways">
      @if(passkeyOptions.isPresent())
        <form class="passkey" method="post" action="${page.url("auth.security.submitPasskey")}" data-module="${page.asset("auth/passkey.mjs")}" data-options="${passkeyOptions.get()}">
          <input type="hidden" name="next" value="${form.next()}">
          <input type="hidden" name="remember" value="${form.remember() ? "on" : ""}">
          @template.auth.passkeyButton(page = page, label = page.t("Sign in with a passkey"))
        </form>
      @endif
      @if(provider.isPresent())
        <a class="button" id="single-sign-on" href="${page.link("auth.security.oidc").query("next", next).query("remember", form.remember()).href()}">${page.t("Sign in with {provider}", provider.get())}</a>
      @endif
      @if(canMail)
        <a class="button" href="${page.link(".signInLink").query("next", next).href()}">${page.t("Email me a sign-in link")}</a>
      @endif
    </div>
    <p class="hint"><a href="${page.url(".reset")}">${page.t("Forgotten your password?")}</a></p>
    @if(page.isSignUpOpen() && !page.viewer().isSignedIn())
      <p class="hint">${page.tHtml("New here? <a href=\"{url}\">Make an account</a>.", page.url(".register"))}</p>
    @endif
  </section>
`)}
