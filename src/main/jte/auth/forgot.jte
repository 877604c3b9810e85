@import org.commonplace.web.page.Page
@param Page page
@param boolean canMail
${page.layout(page.t("Reset your password"), @`
  <section class="panel">
    <h1>${page.t("Reset your password")}</h1>
    @template.web.help(page = page, name = "token", problems = page.problems("token"))
    @if(canMail)
      <p class="lead">${page.t("We will mail you a link where you can choose a new password.")}</p>
      <form method="post" action="${page.url(".askForReset")}">
        ${page.csrf()}
        @template.web.field(page = page, name = "email", label = page.t("E-mail address"), type = "email", value = page.typed("email"), autocomplete = "email", required = true)
        <button class="primary">${page.t("Send me a link")}</button>
      </form>
    @else
      <p class="lead">${page.t("This site sends no mail. Ask an admin for a reset link.")}</p>
    @endif
  </section>
`)}
