package org.commonplace.blueprints.admin;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.mvc.Controller;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import org.commonplace.core.Problems;
import org.commonplace.core.backup.schedule.BackupSchedule;
import org.commonplace.core.backup.schedule.BackupScheduleService;
import org.commonplace.core.membership.ReauthenticationService;
import org.commonplace.core.settings.BackupSettings;
import org.commonplace.core.text.Texts;
import org.commonplace.web.page.Form;
import org.commonplace.web.page.PageController;

/** Lets an admin schedule backups, and shows how they went. */
@AdminBinding
@Controller
@Path("/admin/backups")
@ApplicationScoped
public class BackupsController extends PageController {
    @Inject
    BackupScheduleService schedules;

    @Inject
    BackupSettings settings;

    @Inject
    ReauthenticationService reauthentication;

    /** The passphrase is typed twice, because a typing error would only show on the day that a backup is needed. */
    public record ScheduleForm(boolean enabled, String keep, String passphrase, String again, boolean removePassphrase)
            implements Form {

        BackupScheduleService.Change toChange() {
            new Problems()
                    .check(passphrase.equals(again), "again", msg("The two passphrases differ"))
                    .refuseIfAny();
            String digits = Texts.asciiDigits(keep).strip();
            return new BackupScheduleService.Change(
                    Optional.of(enabled),
                    Optional.of(digits.matches("[0-9]{1,9}") ? Long.parseLong(digits) : 0),
                    Optional.of(passphrase).filter(text -> !text.isEmpty() || removePassphrase));
        }
    }

    @GET
    public String backups() {
        BackupSchedule schedule = schedules.load();
        return show(new ScheduleForm(schedule.isEnabled(), String.valueOf(schedule.kept()), "", "", false));
    }

    @POST
    public Response saveBackupSchedule(ScheduleForm form) {
        return forms.attempt(
                () -> {
                    BackupScheduleService.Change change = form.toChange();
                    if (schedules.needsReauthentication(change)) {
                        reauthentication.requireRecent(current.credential());
                    }
                    schedules.change(current.user(), change);
                    return done(msg("Saved."), links.to(".backups"));
                },
                () -> show(form));
    }

    @POST
    @Path("run")
    public Response backUpNow() {
        return forms.attempt(
                () -> {
                    schedules.backUpNow();
                    return done(
                            msg("The backup is starting. Load this page again in a while to see it."),
                            links.to(".backups"));
                },
                this::backups);
    }

    private String show(ScheduleForm form) {
        BackupSchedule schedule = schedules.load();
        models.put("form", form)
                .put("schedule", schedule)
                .put("settings", settings)
                .put("recent", reauthentication.isRecent(current.credential()))
                .put("backups", schedules.directory().list())
                .put("running", schedule.isEnabled() && schedules.directory().hasUnfinished());
        return "admin/backups.jte";
    }
}
