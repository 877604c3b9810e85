@import java.util.Map
@import org.commonplace.core.notification.NotificationChannels
@import org.commonplace.core.notification.Topic
@import org.commonplace.core.text.ExternalNames
@import org.commonplace.web.page.EnumLabels
@import org.commonplace.web.page.Page
@param Page page
@param Map<Topic, NotificationChannels> choices
@param boolean canMail
!{var self = page.viewer().user().orElseThrow();}
${page.layout("Notification settings", @`
  @template.auth.tabs(page = page, current = "notifications")
  @if(!canMail)
    <p class="notice">This site sends no mail just now, so only the first column counts.</p>
  @elseif(!self.isEmailVerified())
    <div class="notice">
      <p>No notifications go to ${self.email()} until you confirm it, with the link that was mailed there.</p>
      @template.web.action(page = page, url = page.url(".askForVerification"), label = "Send the link again")
    </div>
  @endif
  <form class="group" method="post" action="${page.url(".saveChoices")}">
    ${page.csrf()}
    <table class="data choices">
      <thead><tr><th scope="col">Tell me when</th><th scope="col">Here</th><th scope="col">By mail</th></tr></thead>
      <tbody>
      @for(var choice : choices.entrySet())
        !{String label = EnumLabels.of(choice.getKey());}
        <tr>
          <th scope="row">${label}</th>
          <td><input type="checkbox" name="${ExternalNames.of(choice.getKey())}_site" value="on" checked="${choice.getValue().site()}" aria-label="${label}: here"></td>
          <td><input type="checkbox" name="${ExternalNames.of(choice.getKey())}_mail" value="on" checked="${choice.getValue().mail()}" aria-label="${label}: by mail"></td>
        </tr>
      @endfor
      </tbody>
    </table>
    <button class="primary">Save choices</button>
  </form>
`)}
