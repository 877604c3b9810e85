@import org.commonplace.blueprints.auth.AccountSettingsController
@import org.commonplace.web.page.Page
@param Page page
@param AccountSettingsController.ProfileForm profile
@param String email
${page.layout("Settings", @`
  @template.auth.tabs(page = page, current = "account")
  <form class="group" method="post" action="${page.url(".saveProfile")}">
    <h2>Profile</h2>
    ${page.csrf()}
    @template.web.field(page = page, name = "display_name", label = "Name", value = profile.displayName(), autocomplete = "name", hint = "Shown in place of your user name.")
    @template.web.field(page = page, name = "bio", label = "About you", value = profile.bio(), rows = 3, hint = "Everyone can read this on your profile page.")
    @template.web.language(page = page, label = page.t("Language"), value = profile.language(), optional = true)
    <button>Save profile</button>
  </form>
  <form class="group" method="post" action="${page.url(".saveEmail")}">
    <h2>E-mail address</h2>
    ${page.csrf()}
    @template.web.field(page = page, name = "email", label = "E-mail address", type = "email", value = email, autocomplete = "email", required = true)
    @template.web.field(page = page, name = "password", label = "Your password", type = "password", autocomplete = "current-password", required = true)
    <button>Change address</button>
  </form>
  <form class="group" method="post" action="${page.url(".savePassword")}">
    <h2>Password</h2>
    ${page.csrf()}
    @template.web.field(page = page, name = "current_password", label = "Current password", type = "password", autocomplete = "current-password", required = true)
    @template.web.field(page = page, name = "new_password", label = "New password", type = "password", autocomplete = "new-password", required = true, hint = "At least 8 characters. Your other sessions and your API tokens will end.")
    <button>Change password</button>
  </form>
  <section class="group">
    <h2>Your things</h2>
    <p class="hint">All that you wrote, as Markdown, with your original pictures and files.</p>
    <p><a class="button" href="${page.url(".export")}">Download a zip</a></p>
  </section>
  <p class="hint"><a href="${page.url(".leaving")}">Delete your account</a></p>
`)}
