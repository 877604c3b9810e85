@import java.util.List
@import org.commonplace.core.account.Invite
@import org.commonplace.web.page.Page
@param Page page
@param List<Invite> invites
@param String newLink = ""
${page.layout("Invites", @`
  @template.auth.tabs(page = page, current = "invites")
  @if(!newLink.isEmpty())
    @template.auth.secret(label = "Send this link to the person you are inviting", value = newLink)
  @endif
  <section class="group">
    <h2>Invite someone</h2>
    <p class="hint">An invite link lets one person make an account within 7 days.</p>
    <ul class="rows">
      @for(var invite : invites)
        <li>
          <div>
            <strong>Made @template.web.time(time = invite.createdAt(), exact = true)</strong>
            <p class="hint">Not used yet · ends @template.web.time(time = invite.expiresAt())</p>
          </div>
          @template.web.action(page = page, url = page.url(".revokeInvite", invite.id()), label = "Withdraw")
        </li>
      @endfor
    </ul>
    <form method="post" action="${page.url(".createInvite")}">
      ${page.csrf()}
      <button class="primary">Make an invite link</button>
    </form>
  </section>
`)}
