@import org.commonplace.blueprints.admin.model.ChecklistService
@import org.commonplace.core.picture.processing.HeicConverter
@import org.commonplace.web.page.Page
@param Page page
@param ChecklistService.Checklist checklist
<section class="group" id="checklist">
  <h2>${page.t("Checklist")}</h2>
  @if(page.isSitePrivate() && page.isSignUpOpen())
    <p class="notice problem" id="check-sign-up">${page.tHtml("This site is private, but anyone can make an account and then read it. <a href=\"{url}\">Require an invite</a>.", page.url(".site"))}</p>
  @endif
  @if(checklist.backupFailed())
    <p class="notice problem" id="check-backup-failed">${page.tHtml("The last backup failed. <a href=\"{url}\">See why</a>.", page.url(".backups"))}</p>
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
      <span class="badge${checklist.mail() ? " new" : " missing"}">${checklist.mail() ? page.t("adjective|Done") : page.t("Missing")}</span>
    </li>
    <li id="check-address">
      <div>
        <strong>${page.t("Public address")}</strong>
        @if(!checklist.publicUrl())
          <p class="hint">${page.tHtml("Without it, links in emails work only on the server itself. Set <code>{setting}</code> to the address that members use.", "COMMONPLACE_PUBLIC_URL")}</p>
        @endif
      </div>
      <span class="badge${checklist.publicUrl() ? " new" : " missing"}">${checklist.publicUrl() ? page.t("adjective|Done") : page.t("Missing")}</span>
    </li>
    <li id="check-backup">
      <div>
        <strong>${page.t("A backup in the last 30 days")}</strong>
        @if(checklist.lastBackupAt() != null)
          <p class="hint">${page.tHtml("The last one was made on {time}.", @`@template.web.time(page = page, time = checklist.lastBackupAt())`)}</p>
        @endif
        @if(!checklist.backup())
          <p class="hint">${page.tHtml("<a href=\"{url}\">Switch on nightly backups</a>, or run <code>{command}</code> on the server and keep the file somewhere else.", page.url(".backups"), "commonplace backup FILE")}</p>
        @endif
      </div>
      <span class="badge${checklist.backup() ? " new" : " missing"}">${checklist.backup() ? page.t("adjective|Done") : page.t("Missing")}</span>
    </li>
    <li id="check-video">
      <div>
        <strong>${page.t("Videos")}</strong>
        @if(!checklist.video())
          <p class="hint">${page.tHtml("Members cannot upload videos until <code>{program}</code> is installed on the server.", "ffmpeg")}</p>
        @endif
      </div>
      <span class="badge${checklist.video() ? " new" : " missing"}">${checklist.video() ? page.t("adjective|Done") : page.t("Missing")}</span>
    </li>
    !{boolean heic = checklist.heic() && checklist.outdatedLibheif() == null;}
    <li id="check-heic">
      <div>
        <strong>${page.t("HEIC photos from iPhones")}</strong>
        @if(!checklist.heic())
          <p class="hint">${page.tHtml("Install <code>{program}</code> on the server. Until then iPhones convert their photos to JPEG, and other HEIC files are refused.", "libheif-examples")}</p>
        @elseif(!heic)
          <p class="hint">${page.t("The server has libheif {version}, which refuses photos from iOS 18. Install {minimum} or later.", checklist.outdatedLibheif(), HeicConverter.MINIMUM_VERSION)}</p>
        @endif
      </div>
      <span class="badge${heic ? " new" : " missing"}">${heic ? page.t("adjective|Done") : checklist.heic() ? page.t("Too old") : page.t("Missing")}</span>
    </li>
  </ul>
</section>
