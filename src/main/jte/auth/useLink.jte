@import org.commonplace.core.account.User
@import org.commonplace.web.page.Page
@param Page page
@param User member
@param String token
@param String next
${page.layout(page.t("Sign in"), @`
  <section class="panel">
    <h1>${page.t("Sign in")}</h1>
    <p class="lead">${page.tHtml("This link is for <bdi>{name}</bdi>. You will stay signed in on this device.", member.name())}</p>
    <form method="post" action="${page.url(".useSignInLink")}">
      ${page.csrf()}
      <input type="hidden" name="token" value="${token}">
      <input type="hidden" name="next" value="${next}">
      <button class="primary">${page.t("Sign in")}</button>
    </form>
  </section>
`)}
