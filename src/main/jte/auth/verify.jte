@import org.commonplace.web.page.Page
@param Page page
@param String token
${page.layout(page.t("Confirm your address"), @`
  <section class="panel">
    <h1>${page.t("Confirm your address")}</h1>
    <p class="lead">${page.t("Then this site can mail you the notifications that you choose.")}</p>
    <form method="post" action="${page.url(".verify")}">
      ${page.csrf()}
      <input type="hidden" name="token" value="${token}">
      <button class="primary">${page.t("Confirm")}</button>
    </form>
  </section>
`)}
