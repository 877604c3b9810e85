@import org.commonplace.core.account.User
@import org.commonplace.web.page.Page
@param Page page
@param User member
@param String resetLink = ""
!{String username = member.username();}
@template.admin.frame(page = page, section = "Members", body = @`
  @if(!resetLink.isEmpty())
    @template.web.secret(page = page, label = page.t("Give this link to {name}. It works once, within {days, plural, =1 {a day} one {# day} other {# days}}", member.name(), member.isDormant() ? 7 : 1), value = resetLink)
  @endif
  <ul class="rows people">
    <li>
      @template.web.person(page = page, member = member, standing = member.isEmailVerified() ? member.email() : page.t("{email} (not confirmed)", member.email()))
      @template.admin.standing(page = page, member = member)
    </li>
  </ul>
  <ul class="group rows">
    <li>
      <div><strong>${page.t("Password")}</strong><p class="hint">${member.isDormant() ? page.t("This account was imported and has no password. To invite its owner, give them a link.") : page.t("Anyone who has a reset link can get into this account, unless it has an authenticator app.")}</p></div>
      @template.web.action(page = page, url = page.url(".resetLink", username), label = page.t("Make a link"))
    </li>
    <li>
      <div><strong>${page.t("Sessions")}</strong><p class="hint">${page.t("For a lost phone. This ends their sessions and tokens, and they can sign in again.")}</p></div>
      @template.web.action(page = page, url = page.url(".signOutMember", username), label = page.t("Sign out everywhere"))
    </li>
    <li>
      <div><strong>${page.t("Role")}</strong><p class="hint">${page.t("Admins manage members and the site, and can delete any entry.")}</p></div>
      <form id="role" method="post" action="${page.url(".changeMember", username)}">
        ${page.csrf()}
        <input type="hidden" name="admin" value="${String.valueOf(!member.isAdmin())}">
        <button class="small">${member.isAdmin() ? page.t("Demote") : page.t("Promote")}</button>
      </form>
    </li>
    <li>
      <div><strong>${page.t("Access")}</strong><p class="hint">${page.t("A disabled member is signed out everywhere at once. What they wrote stays.")}</p></div>
      <form id="access" method="post" action="${page.url(".changeMember", username)}">
        ${page.csrf()}
        <input type="hidden" name="disabled" value="${String.valueOf(!member.isDisabled())}">
        <button class="small">${member.isDisabled() ? page.t("Enable") : page.t("Disable")}</button>
      </form>
    </li>
  </ul>
  <form class="group" method="post" action="${page.url(".deleteMember", username)}">
    <h2>${page.t("Delete this account")}</h2>
    <p class="hint">${page.t("Everything that they wrote is deleted too. This cannot be undone.")}</p>
    ${page.csrf()}
    @template.web.field(page = page, name = "username", label = page.t("Type their user name"), value = page.typed("username"), required = true)
    <button class="danger">${page.t("Delete account")}</button>
  </form>
`)
