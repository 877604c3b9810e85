@import org.commonplace.web.page.Page
@param Page page
@param String pending
${page.layout(page.t("Enter your code"), @`
  <section class="panel">
    <h1>${page.t("Enter your code")}</h1>
    <form method="post" action="${page.url("auth.security.submitCode")}">
      ${page.csrf()}
      <input type="hidden" name="pending" value="${pending}">
      @template.auth.codeField(page = page, hint = page.t("The six digits in your authenticator app, or one of your recovery codes. Each code works only once."))
      <button class="primary">${page.t("Sign in")}</button>
    </form>
    <p class="hint">${page.t("If you have lost both, ask whoever runs this site to remove the app from your account.")}</p>
  </section>
`)}
