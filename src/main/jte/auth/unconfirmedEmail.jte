@import org.commonplace.web.page.Page
@param Page page
@param String email
<div class="notice" id="unconfirmed">
  <p>${page.t("No notifications or digests go to {email} until you confirm it, with the link that was mailed there.", email)}</p>
  @template.web.action(page = page, url = page.url(".askForVerification"), label = page.t("Send the link again"))
</div>
