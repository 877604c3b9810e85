@import java.util.Map
@import org.commonplace.core.digest.DigestFrequency
@import org.commonplace.core.notification.NotificationChannels
@import org.commonplace.core.notification.Topic
@import org.commonplace.core.text.ExternalNames
@import org.commonplace.web.page.EnumLabels
@import org.commonplace.web.page.Page
@param Page page
@param Map<Topic, NotificationChannels> choices
@param boolean canMail
@param DigestFrequency digest
!{var self = page.viewer().user().orElseThrow();}
${page.layout(page.t("Notification settings"), @`
  @template.auth.tabs(page = page, current = "notifications")
  @if(!canMail)
    <p class="notice">${page.t("This site sends no mail at the moment, so only the first column has an effect.")}</p>
  @elseif(!self.isEmailVerified())
    <div class="notice">
      <p>${page.t("No notifications or digests go to {email} until you confirm it, with the link that was mailed there.", self.email())}</p>
      @template.web.action(page = page, url = page.url(".askForVerification"), label = page.t("Send the link again"))
    </div>
  @endif
  @template.notifications.push(page = page)
  <form class="group" method="post" action="${page.url(".saveChoices")}">
    ${page.csrf()}
    <table class="data choices">
      <thead><tr><th scope="col">${page.t("Tell me when")}</th><th scope="col">${page.t("Here")}</th><th scope="col">${page.t("By mail")}</th></tr></thead>
      <tbody>
      @for(var choice : choices.entrySet())
        !{String label = choice.getKey() == Topic.PUBLICATION && page.isSitePrivate() ? page.t("Anyone publishes something that I can see") : page.t(EnumLabels.of(choice.getKey()));}
        <tr>
          <th scope="row">${label}</th>
          <td><input type="checkbox" name="${ExternalNames.of(choice.getKey())}_site" value="on" checked="${choice.getValue().site()}" aria-label="${page.t("{topic}: here", label)}"></td>
          <td><input type="checkbox" name="${ExternalNames.of(choice.getKey())}_mail" value="on" checked="${choice.getValue().mail()}" aria-label="${page.t("{topic}: by mail", label)}"></td>
        </tr>
      @endfor
      </tbody>
    </table>
    <button class="primary">${page.t("Save choices")}</button>
  </form>
  @if(canMail)
    @template.auth.digest(page = page, digest = digest)
  @else
    <form class="group" id="time-zone" method="post" action="${page.url(".saveDigest")}">
      ${page.csrf()}
      <input type="hidden" name="digest" value="${ExternalNames.of(digest)}">
      @template.auth.timeZone(page = page)
      <button class="primary">${page.t("Save")}</button>
    </form>
  @endif
`)}
