@import org.commonplace.web.page.Page
@param Page page
${page.layout(page.t("Sign out"), @`
  <section class="panel">
    <h1>${page.t("Sign out?")}</h1>
    <p class="lead">${page.t("This signs you out in this browser only.")}</p>
    <form class="sign-out" method="post" action="${page.url(".submitLogout")}">
      ${page.csrf()}
      <button class="primary">${page.t("Sign out")}</button>
    </form>
  </section>
`)}
