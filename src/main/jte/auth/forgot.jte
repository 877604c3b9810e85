@import org.commonplace.web.page.Page
@param Page page
@param boolean canMail
${page.layout("Reset your password", @`
  <section class="panel">
    <h1>Reset your password</h1>
    @template.web.help(name = "token", problems = page.problems("token"))
    @if(canMail)
      <p class="lead">We will mail you a link with which to choose a new one.</p>
      <form method="post" action="${page.url(".askForReset")}">
        ${page.csrf()}
        @template.web.field(page = page, name = "email", label = "E-mail address", type = "email", value = page.typed("email"), autocomplete = "email", required = true)
        <button class="primary">Send me a link</button>
      </form>
    @else
      <p class="lead">This site sends no mail. Ask an admin for a reset link.</p>
    @endif
  </section>
`)}
