@import org.commonplace.core.totp.TotpSetupService
@import org.commonplace.web.page.Page
@param Page page
@param TotpSetupService.Enrolment enrolment
@param Boolean showSecret = true
${page.layout(page.t("Set up an authenticator app"), @`<link rel="stylesheet" href="${page.asset("auth/auth.css")}">`, @`
  <section class="panel">
    <h1>${page.t("Set up an authenticator app")}</h1>
    @if(showSecret)
      @template.web.qrCode(text = enrolment.uri(), label = page.t("QR code for the authenticator app"), caption = page.t("Scan this with any authenticator app or password manager."))
      <p>${page.tHtml("Is the app on this phone? <a href=\"{url}\">Open it from here</a>, or give it this key:", enrolment.uri())}</p>
      <p><code class="key" id="totp-secret">${enrolment.secret().replaceAll("(.{4})(?=.)", "$1 ")}</code></p>
    @endif
    <form method="post" action="${page.url("auth.security.confirmTotp")}">
      ${page.csrf()}
      @template.auth.codeField(page = page, hint = page.t("The six digits that the app now shows."), digitsOnly = true)
      <p class="actions">
        <button class="primary">${page.t("Turn on")}</button>
        <a class="button" href="${page.url("auth.security.overview")}">${page.t("Cancel")}</a>
      </p>
    </form>
  </section>
`)}
