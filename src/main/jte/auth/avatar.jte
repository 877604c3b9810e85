@import org.commonplace.core.i18n.Message
@import org.commonplace.web.page.Page
@param Page page
@param Message usage
!{var self = page.viewer().user().orElseThrow();}
${page.layout(page.t("Your picture"), @`
  @template.auth.tabs(page = page, current = "picture")
  <section class="group">
    <div class="profile">
      @template.web.avatar(page = page, user = self, large = true)
      <div><h2>${page.t("Your picture")}</h2></div>
      @if(self.avatar().isPresent())
        @template.web.action(page = page, url = page.url(".removeAvatar"), label = page.t("Remove"))
      @endif
    </div>
    <form method="post" action="${page.url(".saveAvatar")}" enctype="multipart/form-data">
      ${page.csrf()}
      @template.web.file(page = page, name = "file", label = page.t("New picture"), required = true, hint = page.t("Only the middle of the picture is used. Everyone can see it beside your name."))
      <button>${page.t("Save picture")}</button>
    </form>
  </section>
  <p class="hint">${page.t(usage)}</p>
`)}
