@import java.util.Optional
@import org.commonplace.blueprints.auth.SignUpController
@import org.commonplace.core.text.Texts
@import org.commonplace.web.page.Page
@param Page page
@param SignUpController.SignUpForm form
@param boolean firstAdmin
@param Optional<String> inviter
@param Optional<String> suggestion
@param Optional<String> provider
${page.layout(page.t("Make an account"), @`<script defer src="${page.asset("auth/register.js")}"></script>`, @`
  <section class="panel">
    <h1>${firstAdmin ? page.t("Set up your site") : page.t("Make an account")}</h1>
    @if(firstAdmin)
      <p class="lead">${page.t("This account will be the site’s admin.")}</p>
    @elseif(inviter.isPresent())
      <p class="lead">${page.tHtml("<bdi>{inviter}</bdi> invites you to <bdi>{site}</bdi>.", inviter.get(), page.site().name())}</p>
    @endif
    <form method="post" action="${page.url(".submitRegistration")}" data-suggest="${page.url(".suggestUsername")}">
      ${page.csrf()}
      <input type="hidden" name="invite" value="${form.invite()}">
      <input type="hidden" name="time_zone" value="${Texts.excerpt(form.timeZone(), 80)}">
      @template.web.field(page = page, name = "display_name", label = page.t("Your name"), value = form.displayName(), autocomplete = "name", hint = page.t("As the others know you, in any script."))
      @template.web.field(page = page, name = "username", label = page.t("User name"), value = form.username(), autocomplete = "username", hint = suggestion.isPresent() ? page.t("You could use {username}.", suggestion.get()) : page.t("For signing in, with the letters a to z and digits. If you leave it empty, one is made from your name."))
      @template.web.field(page = page, name = "email", label = page.t("E-mail address"), type = "email", value = form.email(), autocomplete = "email", required = true, hint = page.t("Only you and the admins can see it."))
      <%-- A refused form keeps a usable password too. No cache or history stores this page. --%>
      @template.web.field(page = page, name = "password", label = page.t("Password"), type = "password", value = page.problems("password").isEmpty() ? form.password() : "", autocomplete = "new-password", required = true, hint = page.t("At least 8 characters."))
      <button class="primary">${page.t("Make my account")}</button>
    </form>
    @if(provider.isPresent() && !page.viewer().isSignedIn())
      <div class="other-ways">
        <a class="button" id="single-sign-on" href="${page.link("auth.security.oidc").query("invite", form.invite()).href()}">${page.t("Join with {provider}", provider.get())}</a>
      </div>
    @endif
    @if(!firstAdmin)
      <p class="hint">${page.tHtml("Already a member? <a href=\"{url}\">Sign in</a>.", page.url(".login"))}</p>
    @endif
  </section>
`)}
