@import org.commonplace.web.page.Page
@param Page page
@param boolean signInAgain
${page.layout(page.t("Delete your account"), @`
  <section class="panel">
    <h1>${page.t("Delete your account?")}</h1>
    <p class="lead">${page.tHtml("Everything that you wrote here is deleted too, including your comments and likes. This cannot be undone, so you may want to <a href=\"{url}\">download your data</a> first.", page.url(".export"))}</p>
    @if(signInAgain)
      @template.auth.signInAgain(page = page, text = page.t("To delete your account, sign in again."), next = page.url(".leaving"))
    @else
      <form method="post" action="${page.url(".leave")}">
        ${page.csrf()}
        @if(page.viewer().user().orElseThrow().hasPassword())
          @template.web.field(page = page, name = "password", label = page.t("Your password"), type = "password", autocomplete = "current-password", required = true)
        @endif
        <p class="actions">
          <button class="danger">${page.t("Delete my account")}</button>
          <a class="button" href="${page.url(".settings")}">${page.t("Keep it")}</a>
        </p>
      </form>
    @endif
  </section>
`)}
