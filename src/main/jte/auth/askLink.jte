@import org.commonplace.web.page.Page
@param Page page
@param boolean canMail
@param String next
${page.layout(page.t("Sign in without a password"), @`
  <section class="panel">
    <h1>${page.t("Sign in without a password")}</h1>
    @template.web.help(page = page, name = "token", problems = page.problems("token"))
    @if(canMail)
      <p class="lead">${page.t("We will mail you a link that signs you in.")}</p>
      <form method="post" action="${page.url(".askForSignInLink")}">
        ${page.csrf()}
        <input type="hidden" name="next" value="${next}">
        @template.web.field(page = page, name = "email", label = page.t("E-mail address"), type = "email", value = page.typed("email"), autocomplete = "email", required = true)
        <button class="primary">${page.t("Send me a link")}</button>
      </form>
    @else
      <p class="lead">${page.t("This site sends no mail. Ask an admin for a reset link.")}</p>
    @endif
  </section>
`)}
