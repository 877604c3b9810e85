@import java.util.List
@import org.commonplace.blueprints.admin.InvitesController
@import org.commonplace.core.group.Group
@import org.commonplace.core.membership.Invite
@import org.commonplace.web.page.Page
@param Page page
@param List<Invite> invites
@param List<Group> groups
@param boolean canMail
@param String newLink = ""
@param InvitesController.LinkForm form = new InvitesController.LinkForm("", "1", List.of())
!{var managed = groups.stream().filter(group -> group.isManagedBy(page.viewer().user().orElseThrow())).toList();}
@template.admin.frame(page = page, section = "Invites", body = @`
  @if(!newLink.isEmpty())
    @template.admin.inviteLink(page = page, link = newLink)
  @endif
  @if(canMail)
    <section class="group">
      <h2>${page.t("Invite one person by email")}</h2>
      <form class="inline" method="post" action="${page.url(".mailInvite")}">
        ${page.csrf()}
        @template.web.field(page = page, name = "email", label = page.t("Their e-mail address"), type = "email", value = page.typed("email"), required = true)
        <button>${page.t("Mail it")}</button>
      </form>
    </section>
  @endif
  <form class="group" id="link" method="post" action="${page.url(".createInvite")}">
    <h2>${page.t("Invite with a link")}</h2>
    <p class="hint">${page.t("Whoever has the link can make an account within 7 days.")}</p>
    ${page.csrf()}
    <div class="pair">
      @template.web.field(page = page, name = "label", label = page.t("Label"), value = form.label(), hint = page.t("Who it is for. Only admins see this."))
      @template.web.field(page = page, name = "uses", label = page.t("How many people can use it"), type = "number", value = form.uses())
    </div>
    @if(!managed.isEmpty() || !page.problems("group_ids").isEmpty())
      <fieldset aria-describedby="group_ids-help">
        <legend>${page.t("Groups that they join")}</legend>
        @for(var group : managed)
          <label class="check"><input type="checkbox" name="group_ids" value="${group.id()}" checked="${form.groupIds().contains(String.valueOf(group.id()))}"> <bdi>${group.name()}</bdi></label>
        @endfor
        @template.web.help(page = page, name = "group_ids", problems = page.problems("group_ids"))
      </fieldset>
    @endif
    <button class="primary">${page.t("Make a link to hand over")}</button>
  </form>
  <ul class="rows" id="invites">
    @for(var invite : invites)
      <li>
        <div>
          <strong><bdi>${!invite.email().isEmpty() ? invite.email() : invite.label().isEmpty() ? page.t("A link") : invite.label()}</bdi></strong>
          @for(var group : groups)
            @if(invite.groupIds().contains(group.id()))
              <span class="badge group-name"><bdi>${group.name()}</bdi></span>
            @endif
          @endfor
          <p class="hint">${page.t("{left} of {uses, plural, one {# use} other {# uses}} left", invite.usesLeft(), invite.uses())}</p>
          <p class="hint">${page.tHtml("Made {created} · ends {expiry}", @`@template.web.time(page = page, time = invite.createdAt(), exact = true)`, @`@template.web.time(page = page, time = invite.expiresAt())`)}</p>
        </div>
        @template.web.action(page = page, url = page.url(".revokeInvite", invite.id()), label = page.t("Withdraw"))
      </li>
    @endfor
  </ul>
`)
