@import org.commonplace.blueprints.auth.AccountSettingsController
@import org.commonplace.web.page.Page
@param Page page
@param AccountSettingsController.ProfileForm profile
@param String email
@param boolean signInAgain
!{boolean hasPassword = page.viewer().user().orElseThrow().hasPassword();}
${page.layout(page.t("Settings"), @`
  @template.auth.tabs(page = page, current = "account")
  <form class="group" method="post" action="${page.url(".saveProfile")}">
    <h2>${page.t("Profile")}</h2>
    ${page.csrf()}
    @template.web.field(page = page, name = "display_name", label = page.t("Name"), value = profile.displayName(), autocomplete = "name", hint = page.t("Shown in place of your user name."))
    @template.web.field(page = page, name = "bio", label = page.t("About you"), value = profile.bio(), rows = 3, hint = page.isSitePrivate() ? page.t("Members can read this on your profile page.") : page.t("Anyone on the internet can read this on your profile page."))
    @template.web.language(page = page, label = page.t("Language"), value = profile.language(), optional = true)
    <button>${page.t("Save profile")}</button>
  </form>
  @if(signInAgain)
    @template.auth.signInAgain(page = page, text = page.t("To change your e-mail address or password, sign in again."), next = page.url(".settings"))
  @else
    <form class="group" method="post" action="${page.url(".saveEmail")}">
      <h2>${page.t("E-mail address")}</h2>
      ${page.csrf()}
      @template.web.field(page = page, name = "email", label = page.t("E-mail address"), type = "email", value = email, autocomplete = "email", required = true)
      @if(hasPassword)
        @template.web.field(page = page, name = "password", label = page.t("Your password"), type = "password", autocomplete = "current-password", required = true)
      @endif
      <button>${page.t("Change address")}</button>
    </form>
    <form class="group" method="post" action="${page.url(".savePassword")}">
      <h2>${page.t("Password")}</h2>
      ${page.csrf()}
      @if(hasPassword)
        @template.web.field(page = page, name = "current_password", label = page.t("Current password"), type = "password", autocomplete = "current-password", required = true)
      @else
        <p class="hint">${page.t("Your account has no password. You can choose one, as another way to sign in.")}</p>
      @endif
      @template.web.field(page = page, name = "new_password", label = page.t("New password"), type = "password", autocomplete = "new-password", required = true, hint = page.t("At least 8 characters. Your other sessions and your API tokens will end."))
      <button>${hasPassword ? page.t("Change password") : page.t("Set password")}</button>
    </form>
  @endif
  <section class="group">
    <h2>${page.t("Your data")}</h2>
    <p class="hint">${page.t("All that you wrote, as Markdown, with your original pictures and files.")}</p>
    <p><a class="button" href="${page.url(".export")}">${page.t("Download a zip")}</a></p>
  </section>
  <p class="hint"><a href="${page.url(".leaving")}">${page.t("Delete your account")}</a></p>
`)}
