@import org.commonplace.blueprints.admin.AdminSiteController
@import org.commonplace.core.settings.SignUpMode
@import org.commonplace.core.text.ExternalNames
@import org.commonplace.web.page.EnumLabels
@import org.commonplace.web.page.Page
@param Page page
@param AdminSiteController.SiteForm form
@param SignUpMode usual
@param boolean adminsNeedTotp
@param boolean recent
@template.admin.frame(page = page, section = "Site", body = @`
  <form class="group" method="post" action="${page.url(".saveSite")}">
    ${page.csrf()}
    @template.web.field(page = page, name = "name", label = page.t("Name of the site"), value = form.name(), required = true, hint = page.t("It is shown at the top of every page, feed and mail."))
    @template.web.field(page = page, name = "about", label = page.t("About text"), value = form.about(), rows = 8, hint = page.t("In Markdown. It is shown on the About page."))
    @template.web.help(page = page, name = "content", problems = page.problems("content"))
    <div class="field">
      <label for="sign_up">${page.t("Who can sign up")}</label>
      <select id="sign_up" name="sign_up" aria-describedby="sign_up-help">
        <option value="default" selected="${form.signUp().equals("default")}">${page.t("Use the server’s setting ({mode})", EnumLabels.of(usual))}</option>
        @for(var mode : SignUpMode.values())
          <option value="${ExternalNames.of(mode)}" selected="${ExternalNames.of(mode).equals(form.signUp())}">${page.t(EnumLabels.of(mode))}</option>
        @endfor
      </select>
      @template.web.help(page = page, name = "sign_up", problems = page.problems("sign_up"))
    </div>
    @template.web.language(page = page, label = page.t("Language of the site"), value = form.language())
    <button class="primary">${page.t("Save")}</button>
  </form>
  <form class="group" id="second-factor" method="post" action="${page.url(".requireSecondFactor")}">
    <h2>${page.t("Second factor")}</h2>
    <p class="hint">${page.t("An admin who has no authenticator app is then led to set one up, and can do nothing else until they have.")}</p>
    ${page.csrf()}
    <label class="check"><input type="checkbox" name="required" value="on" checked="${adminsNeedTotp}" disabled="${!recent}"> ${page.t("Require an authenticator app of admins")}</label>
    @if(recent)
      <button>${page.t("Save this rule")}</button>
    @else
      <a class="button" href="${page.link("auth.login").query("next", page.url(".site")).href()}">${page.t("Sign in again to change this")}</a>
    @endif
  </form>
`)
