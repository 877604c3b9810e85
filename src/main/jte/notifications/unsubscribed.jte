@import org.commonplace.web.page.Page
@param Page page
${page.layout(page.t("The digest is stopped"), @`
  <section class="panel">
    <h1>${page.t("The digest is stopped")}</h1>
    <p class="lead">${page.tHtml("You can start it again in your <a href=\"{url}\">notification settings</a>.", page.url("auth.notifications"))}</p>
  </section>
`)}
