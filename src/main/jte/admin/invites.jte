@import java.util.List
@import org.commonplace.core.membership.Invite
@import org.commonplace.web.page.Page
@param Page page
@param List<Invite> invites
@param boolean canMail
@param String newLink = ""
@template.admin.frame(page = page, section = "Invites", body = @`
  @if(!newLink.isEmpty())
    @template.web.secret(page = page, label = page.t("Send this link to the person you are inviting"), value = newLink)
  @endif
  <section class="group">
    <h2>${page.t("Invite someone")}</h2>
    <p class="hint">${page.t("An invite lets one person make an account within 7 days.")}</p>
    @if(canMail)
      <form class="inline" method="post" action="${page.url(".mailInvite")}">
        ${page.csrf()}
        @template.web.field(page = page, name = "email", label = page.t("Their e-mail address"), type = "email", value = page.typed("email"), required = true)
        <button class="primary">${page.t("Mail it")}</button>
      </form>
    @endif
    <form method="post" action="${page.url(".createInvite")}">
      ${page.csrf()}
      <button>${page.t("Make a link to hand over")}</button>
    </form>
  </section>
  <ul class="rows">
    @for(var invite : invites)
      <li>
        <div>
          <strong>${invite.email().isEmpty() ? page.t("A link") : invite.email()}</strong>
          <p class="hint">${page.tHtml("Made {created} · ends {expiry}", @`@template.web.time(time = invite.createdAt(), exact = true)`, @`@template.web.time(time = invite.expiresAt())`)}</p>
        </div>
        @template.web.action(page = page, url = page.url(".revokeInvite", invite.id()), label = page.t("Withdraw"))
      </li>
    @endfor
  </ul>
`)
