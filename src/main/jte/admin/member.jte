@import org.commonplace.core.account.User
@import org.commonplace.web.page.Page
@param Page page
@param User member
@param String resetLink = ""
!{String username = member.username();}
@template.admin.frame(page = page, title = "Members", body = @`
  @if(!resetLink.isEmpty())
    @template.web.secret(label = "Give this link to " + member.name() + ". It works once, within " + (member.isDormant() ? "7 days" : "a day"), value = resetLink)
  @endif
  <ul class="rows people">
    <li>
      @template.web.person(page = page, member = member, standing = member.email() + (member.isEmailVerified() ? "" : " (not confirmed)"))
      @template.admin.standing(member = member)
    </li>
  </ul>
  <ul class="group rows">
    <li>
      <div><strong>Password</strong><p class="hint">${member.isDormant() ? "This account was imported and has none. To invite its owner, give them a link." : "A reset link lets whoever has it into this account."}</p></div>
      @template.web.action(page = page, url = page.url(".resetLink", username), label = "Make a link")
    </li>
    <li>
      <div><strong>Role</strong><p class="hint">Admins manage members and the site, and can delete any entry.</p></div>
      <form id="role" method="post" action="${page.url(".changeMember", username)}">
        ${page.csrf()}
        <input type="hidden" name="admin" value="${String.valueOf(!member.isAdmin())}">
        <button class="small">${member.isAdmin() ? "Demote" : "Promote"}</button>
      </form>
    </li>
    <li>
      <div><strong>Access</strong><p class="hint">A disabled member is signed out everywhere at once. What they wrote stays.</p></div>
      <form id="access" method="post" action="${page.url(".changeMember", username)}">
        ${page.csrf()}
        <input type="hidden" name="disabled" value="${String.valueOf(!member.isDisabled())}">
        <button class="small">${member.isDisabled() ? "Enable" : "Disable"}</button>
      </form>
    </li>
  </ul>
  <form class="group" method="post" action="${page.url(".deleteMember", username)}">
    <h2>Delete this account</h2>
    <p class="hint">Everything that they wrote goes with it. This cannot be undone.</p>
    ${page.csrf()}
    @template.web.field(page = page, name = "username", label = "Type their user name", value = page.typed("username"), required = true)
    <button class="danger">Delete account</button>
  </form>
`)
