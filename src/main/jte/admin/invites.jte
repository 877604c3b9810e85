@import java.util.List
@import org.commonplace.core.membership.Invite
@import org.commonplace.web.page.Page
@param Page page
@param List<Invite> invites
@param boolean canMail
@param String newLink = ""
@template.admin.frame(page = page, title = "Invites", body = @`
  @if(!newLink.isEmpty())
    @template.web.secret(label = "Send this link to the person you are inviting", value = newLink)
  @endif
  <section class="group">
    <h2>Invite someone</h2>
    <p class="hint">An invite lets one person make an account within 7 days.</p>
    @if(canMail)
      <form class="inline" method="post" action="${page.url(".mailInvite")}">
        ${page.csrf()}
        @template.web.field(page = page, name = "email", label = "Their e-mail address", type = "email", value = page.typed("email"), required = true)
        <button class="primary">Mail it</button>
      </form>
    @endif
    <form method="post" action="${page.url(".createInvite")}">
      ${page.csrf()}
      <button>Make a link to hand over</button>
    </form>
  </section>
  <ul class="rows">
    @for(var invite : invites)
      <li>
        <div>
          <strong>${invite.email().isEmpty() ? "A link" : invite.email()}</strong>
          <p class="hint">Made @template.web.time(time = invite.createdAt(), exact = true) · ends @template.web.time(time = invite.expiresAt())</p>
        </div>
        @template.web.action(page = page, url = page.url(".revokeInvite", invite.id()), label = "Withdraw")
      </li>
    @endfor
  </ul>
`)
