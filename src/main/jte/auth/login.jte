@import org.commonplace.blueprints.auth.SignInController
@import org.commonplace.web.page.Page
@param Page page
@param SignInController.SignInForm form
${page.layout("Sign in", @`
  <section class="panel">
    <h1>Sign in</h1>
    <form method="post" action="${page.url(".submitLogin")}">
      ${page.csrf()}
      <input type="hidden" name="next" value="${form.next()}">
      @template.web.field(page = page, name = "username", label = "User name or e-mail address", value = form.username(), autocomplete = "username", required = true)
      @template.web.field(page = page, name = "password", label = "Password", type = "password", autocomplete = "current-password", required = true)
      <label class="check"><input type="checkbox" name="remember" checked="${form.remember()}"> Remember me for 30 days</label>
      <button class="primary">Sign in</button>
    </form>
    <p class="hint"><a href="${page.url(".reset")}">Forgotten your password?</a></p>
    @if(page.isSignUpOpen())
      <p class="hint">New here? <a href="${page.url(".register")}">Make an account</a>.</p>
    @endif
  </section>
`)}
