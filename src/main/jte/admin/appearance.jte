@import org.commonplace.blueprints.admin.AppearanceController
@import org.commonplace.core.picture.LogoSize
@import org.commonplace.web.page.Page
@param Page page
@param AppearanceController.AppearanceForm form
@template.admin.frame(page = page, section = "Appearance", body = @`
  <form class="group appearance" method="post" action="${page.url(".saveAppearance")}" enctype="multipart/form-data">
    ${page.csrf()}
    @template.web.field(page = page, name = "accent", label = page.t("Accent colour"), type = "color", value = form.accent(), hint = page.t("It is for links and buttons. The site makes it darker or lighter where text would be hard to read."))
    @if(page.site().accent().isPresent())
      <label class="check"><input type="checkbox" name="default_accent" value="on" checked="${form.defaultAccent()}"> ${page.t("Use the default colour")}</label>
    @endif
    @template.web.field(page = page, name = "css", label = page.t("Custom CSS"), value = form.css(), rows = 6, hint = page.t("Optional. It cannot load anything from another host. The admin, sign-in and account pages do not use it, so you can always correct it at {address}", page.link(".appearance").absolute()))
    <%-- The file is last, because the fields after a file that is refused are not read. --%>
    @if(page.appearance().logo().isPresent())
      <div class="logo-preview">
        <img src="${page.appearance().icon(LogoSize.APPLE_TOUCH)}" alt="${page.t("The logo as a phone’s icon")}" width="72" height="72">
        <label class="check"><input type="checkbox" name="remove_logo" value="on" checked="${form.removeLogo()}"> ${page.t("Remove the logo")}</label>
      </div>
    @endif
    @template.web.file(page = page, name = "file", label = page.t("Logo"), hint = page.t("It is shown at the top of every page, and as the icon in browsers and on phones. Anyone can see it, also on a private site. A square picture of 512 pixels or more is best."))
    <button class="primary">${page.t("Save")}</button>
  </form>
`)
