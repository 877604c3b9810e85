@import org.commonplace.web.page.Page
@param Page page
@param String provider
@param String label
@param String token
${page.layout(page.t("Link this account?"), @`
  <section class="panel">
    <h1>${page.t("Link this account?")}</h1>
    <p class="lead">${page.tHtml("Whoever signs in to <bdi>{provider}</bdi> as <bdi>{account}</bdi> will be able to sign in here as <bdi>{name}</bdi>.", provider, label, page.viewer().user().orElseThrow().name())}</p>
    <form method="post" action="${page.url("auth.security.linkIdentity")}">
      ${page.csrf()}
      <input type="hidden" name="token" value="${token}">
      <p class="actions">
        <button class="primary">${page.t("Link it")}</button>
        <a class="button" href="${page.url("auth.security.overview")}">${page.t("Cancel")}</a>
      </p>
    </form>
  </section>
`)}
