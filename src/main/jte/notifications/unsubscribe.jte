@import org.commonplace.web.page.Page
@param Page page
@param String token
${page.layout(page.t("Stop the digest"), @`
  <section class="panel">
    <h1>${page.t("Stop the digest")}</h1>
    <p class="lead">${page.t("You will no longer get the email that lists new entries. You stay a member.")}</p>
    <form method="post" action="${page.link(".unsubscribe").query("token", token).href()}">
      <button class="primary">${page.t("Unsubscribe")}</button>
    </form>
  </section>
`)}
