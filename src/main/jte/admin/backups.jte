@import java.util.List
@import org.commonplace.blueprints.admin.BackupsController
@import org.commonplace.core.backup.schedule.BackupDirectory
@import org.commonplace.core.backup.schedule.BackupSchedule
@import org.commonplace.core.settings.BackupSettings
@import org.commonplace.web.page.Page
@param Page page
@param BackupsController.ScheduleForm form
@param BackupSchedule schedule
@param BackupSettings settings
@param List<BackupDirectory.Item> backups
@param boolean running
@param boolean recent
@template.admin.frame(page = page, section = "Backups", body = @`
  @if(schedule.failure().isPresent())
    <div class="notice problem" id="backup-failure">
      <p>${page.tHtml("The backup failed on {time}.", @`@template.web.time(page = page, time = schedule.failure().get().failedAt(), exact = true)`)}</p>
      <p translate="no">${schedule.failure().get().reason()}</p>
    </div>
  @endif
  <section class="group" id="backups">
    <h2>${page.t("Backups on the server")}</h2>
    @if(running)
      <p>${page.t("A backup is being made now.")}</p>
    @elseif(backups.isEmpty())
      <p>${page.t("There is no backup yet.")}</p>
    @endif
    <ul class="rows">
      @for(var backup : backups)
        <li>
          <div>@template.web.time(page = page, time = backup.createdAt(), exact = true)</div>
          @if(backup.encrypted())<span class="badge">${page.t("Encrypted")}</span>@endif
        </li>
      @endfor
    </ul>
    <p class="hint">${page.tHtml("They are kept in <code>{directory}</code>. Only whoever runs the server can restore one.", settings.directory().toString())}</p>
    @if(settings.isDefault())
      <p class="hint">${page.tHtml("That is beside the site’s own data, so a broken disk would take both. Copy it elsewhere regularly, or set <code>{setting}</code> to a directory on another disk.", "COMMONPLACE_BACKUPS")}</p>
    @endif
    @if(schedule.isEnabled())
      @template.web.action(page = page, url = page.url(".backUpNow"), label = page.t("Back up now"))
    @endif
  </section>
  <form class="group" id="backup-schedule" method="post" action="${page.url(".saveBackupSchedule")}">
    <h2>${page.t("noun|Schedule")}</h2>
    ${page.csrf()}
    <label class="check"><input type="checkbox" name="enabled" value="on" checked="${form.enabled()}"> ${page.t("Make a backup every night")}</label>
    @template.web.field(page = page, name = "keep", label = page.t("How many to keep"), type = "number", value = form.keep(), required = true, hint = page.t("Photos and videos are stored only once, however many backups you keep."))
    @if(!recent)
      <p><a class="button" href="${page.link("auth.login").query("next", page.url(".backups")).href()}">${page.t("Sign in again to keep fewer or to change the passphrase")}</a></p>
    @endif
    @template.web.field(page = page, name = "passphrase", label = schedule.isEncrypted() ? page.t("New passphrase") : page.t("Passphrase, to encrypt them"), type = "password", autocomplete = "new-password", hint = page.t("Optional. Write it down: without it nobody can restore these backups. Earlier backups keep their passphrase."))
    @template.web.field(page = page, name = "again", label = page.t("Passphrase again"), type = "password", autocomplete = "new-password")
    @if(schedule.isEncrypted())
      <label class="check"><input type="checkbox" name="remove_passphrase" value="on" checked="${form.removePassphrase()}"> ${page.t("Stop encrypting new backups")}</label>
    @endif
    <button class="primary">${page.t("Save")}</button>
  </form>
`)
