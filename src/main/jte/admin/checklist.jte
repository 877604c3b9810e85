@import org.commonplace.blueprints.admin.model.ChecklistService
@import org.commonplace.web.page.Page
@param Page page
@param ChecklistService.Checklist checklist
<section class="group" id="checklist">
  <h2>${page.t("Checklist")}</h2>
  @if(page.isSitePrivate() && page.isSignUpOpen())
    <p class="notice problem" id="check-sign-up">${page.tHtml("This site is private, but anyone can make an account and then read it. <a href=\"{url}\">Require an invite</a>.", page.url(".site"))}</p>
  @endif
  <ul class="rows checklist">
    <li id="check-mail">
      <div>
        <strong>${page.t("Email")}</strong>
        @if(checklist.mail())
          @template.web.action(page = page, url = page.url(".sendTestEmail"), label = page.t("Send me a test email"))
        @else
          <p class="hint">${page.tHtml("Without it there are no digests, sign-in links or password resets. Set <code>{server}</code> and <code>{sender}</code> on the server.", "COMMONPLACE_SMTP_URL", "COMMONPLACE_MAIL_FROM")}</p>
        @endif
      </div>
      <span class="badge${checklist.mail() ? " new" : " missing"}">${checklist.mail() ? page.t("Done") : page.t("Missing")}</span>
    </li>
    <li id="check-address">
      <div>
        <strong>${page.t("Public address")}</strong>
        @if(!checklist.publicUrl())
          <p class="hint">${page.tHtml("Without it, links in emails work only on the server itself. Set <code>{setting}</code> to the address that members use.", "COMMONPLACE_PUBLIC_URL")}</p>
        @endif
      </div>
      <span class="badge${checklist.publicUrl() ? " new" : " missing"}">${checklist.publicUrl() ? page.t("Done") : page.t("Missing")}</span>
    </li>
    <li id="check-backup">
      <div>
        <strong>${page.t("A backup in the last 30 days")}</strong>
        @if(checklist.lastBackupAt() != null)
          <p class="hint">${page.tHtml("The last one was made on {time}.", @`@template.web.time(time = checklist.lastBackupAt())`)}</p>
        @endif
        @if(!checklist.backup())
          <p class="hint">${page.tHtml("Run <code>{command}</code> on the server, and keep the file somewhere else.", "commonplace backup FILE")}</p>
        @endif
      </div>
      <span class="badge${checklist.backup() ? " new" : " missing"}">${checklist.backup() ? page.t("Done") : page.t("Missing")}</span>
    </li>
  </ul>
</section>
