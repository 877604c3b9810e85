@import org.commonplace.web.page.Page
@param Page page
${page.layout(page.t("About"), @`
  <h1>${page.t("About")}</h1>
  <div class="prose">
    @if(page.site().about().isEmpty())
      <p>${page.t("A commonplace book is where people once copied down whatever was worth keeping. This site is one that a family, club or team keeps together.")}</p>
    @else
      <div dir="auto">${page.html(page.site().aboutHtml())}</div>
      <hr>
    @endif
    <p>${page.t("Each author chooses who can read each entry: everyone, anyone with the link, members, accepted followers, groups, or nobody else. Whoever runs the server can read everything that is stored on it.")}</p>
    @if(!page.isSitePrivate())
      <p>${page.tHtml("There are no adverts and no trackers, and reading sets no cookie. To find out what is new, add the <a href=\"{url}\">feed</a> to a feed reader.", page.url("main.feed"))}</p>
    @endif
  </div>
  @if(!page.viewer().isSignedIn())
    <p class="actions">@template.web.start(page = page)</p>
  @endif
`)}
