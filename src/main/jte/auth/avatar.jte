@import org.commonplace.web.page.Page
@param Page page
@param String usage
!{var self = page.viewer().user().orElseThrow();}
${page.layout("Your picture", @`
  @template.auth.tabs(page = page, current = "picture")
  <section class="group">
    <div class="profile">
      @template.web.avatar(page = page, user = self, large = true)
      <div><h2>Your picture</h2></div>
      @if(self.avatar().isPresent())
        @template.web.action(page = page, url = page.url(".removeAvatar"), label = "Remove")
      @endif
    </div>
    <form method="post" action="${page.url(".saveAvatar")}" enctype="multipart/form-data">
      ${page.csrf()}
      @template.web.file(page = page, name = "file", label = "New picture", required = true, hint = "Its middle is cut out. Everyone can see it beside your name.")
      <button>Save picture</button>
    </form>
  </section>
  <p class="hint">All your pictures and photos together take ${usage}.</p>
`)}
