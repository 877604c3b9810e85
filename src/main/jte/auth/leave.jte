@import org.commonplace.web.page.Page
@param Page page
${page.layout("Delete your account", @`
  <section class="panel">
    <h1>Delete your account?</h1>
    <p class="lead">Everything that you wrote here goes with it, comments and likes too. This cannot be undone, so you may want to <a href="${page.url(".export")}">download your things</a> first.</p>
    <form method="post" action="${page.url(".leave")}">
      ${page.csrf()}
      @template.web.field(page = page, name = "password", label = "Your password", type = "password", autocomplete = "current-password", required = true)
      <p class="actions">
        <button class="danger">Delete my account</button>
        <a class="button" href="${page.url(".settings")}">Keep it</a>
      </p>
    </form>
  </section>
`)}
