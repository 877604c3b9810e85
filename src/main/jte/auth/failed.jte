@import org.commonplace.core.text.Texts
@import org.commonplace.web.page.Page
@param Page page
@param String next = ""
@param String provider = ""
@param Boolean unavailable = false
@param Boolean unlinked = false
${page.layout(page.t("That did not work"), @`
  <section class="panel">
    <h1>${page.t("That did not work")}</h1>
    @if(unavailable)
      <p class="lead">${page.tHtml("<bdi>{provider}</bdi> is not available at the moment. Try again later, or sign in another way. If this goes on, tell whoever runs this site.", provider)}</p>
    @elseif(unlinked)
      <p class="lead">${page.tHtml("No member has linked that account at <bdi>{provider}</bdi>. If you are a member already, sign in another way, and link it under Settings, Security.", provider)}</p>
    @endif
    <p class="actions">
      @if(page.viewer().isSignedIn())
        <a class="button primary" href="${page.url("auth.security.overview")}">${page.t("Back to your settings")}</a>
      @else
        <a class="button primary" href="${page.link("auth.login").query("next", Texts.excerpt(next, 1000)).href()}">${page.t("Back to signing in")}</a>
      @endif
    </p>
  </section>
`)}
