@import org.commonplace.core.account.User
@import org.commonplace.web.page.Page
@param Page page
@param User member
@param String token
${page.layout("Choose a new password", @`
  <section class="panel">
    <h1>Choose a new password</h1>
    <p class="lead">For ${"@" + member.username()}. This ends all its sessions and API tokens.</p>
    <form method="post" action="${page.url(".submitReset")}">
      ${page.csrf()}
      <input type="hidden" name="token" value="${token}">
      @template.web.field(page = page, name = "password", label = "New password", type = "password", autocomplete = "new-password", required = true, hint = "At least 8 characters.")
      <button class="primary">Change password</button>
    </form>
  </section>
`)}
