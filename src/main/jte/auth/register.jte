@import org.commonplace.blueprints.auth.SignUpController
@import org.commonplace.web.page.Page
@param Page page
@param SignUpController.SignUpForm form
@param boolean firstAdmin
${page.layout("Make an account", @`
  <section class="panel">
    <h1>${firstAdmin ? "Set up your site" : "Make an account"}</h1>
    @if(firstAdmin)
      <p class="lead">This account will be the site’s admin.</p>
    @endif
    <form method="post" action="${page.url(".submitRegistration")}">
      ${page.csrf()}
      <input type="hidden" name="invite" value="${form.invite()}">
      @template.web.field(page = page, name = "username", label = "User name", value = form.username(), autocomplete = "username", required = true, hint = "Letters and digits. Everyone can see it.")
      @template.web.field(page = page, name = "email", label = "E-mail address", type = "email", value = form.email(), autocomplete = "email", required = true, hint = "Only you and the admins can see it.")
      @template.web.field(page = page, name = "password", label = "Password", type = "password", autocomplete = "new-password", required = true, hint = "At least 8 characters.")
      <button class="primary">Make my account</button>
    </form>
    <p class="hint">Already a member? <a href="${page.url(".login")}">Sign in</a>.</p>
  </section>
`)}
