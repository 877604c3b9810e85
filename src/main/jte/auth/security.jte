@import java.util.Optional
@import org.commonplace.blueprints.auth.passkey.RelyingParty
@import org.commonplace.blueprints.auth.security.SignInMethodService
@import org.commonplace.web.page.Page
@param Page page
@param SignInMethodService.SignInMethods methods
@param boolean recent
@param boolean required
@param RelyingParty party
@param Optional<String> options
@param Optional<String> provider
@param Long renaming = 0L
${page.layout(page.t("Security"), @`<link rel="stylesheet" href="${page.asset("auth/auth.css")}">`, @`
  @template.auth.tabs(page = page, current = "security")
  @if(required)
    <p class="notice problem" id="totp-required">${page.tHtml("Admins of this site need an authenticator app. <a href=\"{url}\">Set one up</a> to go on.", "#totp")}</p>
  @endif
  @if(!recent)
    @template.auth.signInAgain(page = page, text = page.t("To change anything on this page, sign in again."), next = page.url("auth.security.overview"))
  @endif
  @template.auth.passkeys(page = page, passkeys = methods.passkeys(), party = party, options = options, recent = recent, renaming = renaming)
  <section class="group" id="totp">
    <h2>${page.t("Authenticator app")}</h2>
    <p class="hint">${page.t("Signing in without a passkey then also asks for a code from an app on your phone, so a stolen password is not enough.")}</p>
    <p>${methods.totp() ? page.t("It is on. You have {count, plural, =0 {no recovery codes} one {# recovery code} other {# recovery codes}} left.", methods.recoveryCodesLeft()) : page.t("It is off.")}</p>
    @if(recent)
      <div class="actions">
        @template.web.action(page = page, url = page.url("auth.security.startTotp"), label = methods.totp() ? page.t("Move to another app") : page.t("Set up an app"))
        @if(methods.totp())
          @template.web.action(page = page, url = page.url("auth.security.replaceRecoveryCodes"), label = page.t("Make new recovery codes"))
          @template.web.action(page = page, url = page.url("auth.security.removeTotp"), label = page.t("Turn off"))
        @endif
      </div>
    @endif
  </section>
  @if(provider.isPresent() || !methods.identities().isEmpty())
    <section class="group" id="identities">
      <h2>${page.t("Single sign-on")}</h2>
      <ul class="rows methods">
        @for(var identity : methods.identities())
          <li>
            <div><strong translate="no">${identity.label()}</strong><p class="hint" translate="no">${identity.issuer()}</p></div>
            @if(recent)
              @template.web.action(page = page, url = page.url("auth.security.unlinkIdentity", identity.id()), label = page.t("Unlink"))
            @endif
          </li>
        @endfor
      </ul>
      @if(recent && provider.isPresent())
        <a class="button" href="${page.link("auth.security.oidc").query("next", page.url("auth.security.overview")).href()}">${page.t("Link an account at {provider}", provider.get())}</a>
      @endif
    </section>
  @endif
  <section class="group" id="elsewhere">
    <h2>${page.t("Other devices")}</h2>
    <p class="hint">${page.t("A change on this page signs nobody out. If someone else may have got in, end your other sessions and your API tokens.")}</p>
    @template.web.action(page = page, url = page.url("auth.revokeOthers"), label = page.t("Sign out everywhere else"))
  </section>
`)}
