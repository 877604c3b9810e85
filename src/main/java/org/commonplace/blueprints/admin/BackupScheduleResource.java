package org.commonplace.blueprints.admin;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.commonplace.core.backup.schedule.BackupDirectory;
import org.commonplace.core.backup.schedule.BackupSchedule;
import org.commonplace.core.backup.schedule.BackupScheduleService;
import org.commonplace.web.ApiResource;
import org.commonplace.web.json.JsonInput;
import org.commonplace.web.json.JsonOutput;
import org.commonplace.web.json.Operation;
import org.commonplace.web.session.ApiReauthentication;
import org.jspecify.annotations.Nullable;

/** Lets an admin schedule backups. The backups themselves stay on the server, because they hold what admins may not read. */
@AdminBinding
@Path("/v2/admin")
@ApplicationScoped
public class BackupScheduleResource extends ApiResource {
    @Inject
    BackupScheduleService schedules;

    @Inject
    ApiReauthentication reauthentication;

    /**
     * Fields that are absent keep their values. An empty passphrase ends encryption. A passphrase or a lower {@code keep} needs the admin's
     * {@code password}, and {@code code} if they have a second factor.
     */
    public record BackupScheduleChange(
            Optional<Boolean> enabled,
            Optional<Long> keep,
            Optional<String> passphrase,
            Optional<String> password,
            Optional<String> code)
            implements JsonInput {}

    public record ScheduledBackupJson(String name, Instant createdAt, boolean encrypted) {}

    /** The backups are listed newest first. {@code failure} and {@code failedAt} are null unless the last attempt failed. */
    public record BackupScheduleJson(
            boolean enabled,
            int keep,
            boolean encrypted,
            String timeZone,
            String directory,
            boolean running,
            @Nullable String failure,
            @Nullable Instant failedAt,
            List<ScheduledBackupJson> backups)
            implements JsonOutput {}

    @GET
    @Path("backup-schedule")
    @Operation("Read the schedule of backups, and list those that it has made")
    public BackupScheduleJson backupSchedule() {
        return toJson(schedules.load());
    }

    @PUT
    @Path("backup-schedule")
    @Operation("Switch nightly backups on or off, choose how many to keep, or set their passphrase")
    public BackupScheduleJson changeBackupSchedule(BackupScheduleChange change) {
        BackupScheduleService.Change wanted =
                new BackupScheduleService.Change(change.enabled(), change.keep(), change.passphrase());
        if (schedules.needsReauthentication(wanted)) {
            reauthentication.confirm(
                    new ApiReauthentication.Confirmation(change.password().orElse(""), change.code()));
        }
        return toJson(schedules.change(current.user(), wanted));
    }

    @POST
    @Path("backup-schedule/run")
    @Operation(value = "Start a scheduled backup now", status = 202)
    public Response runBackupSchedule() {
        schedules.backUpNow();
        return Response.accepted().build();
    }

    private BackupScheduleJson toJson(BackupSchedule schedule) {
        BackupDirectory directory = schedules.directory();
        return new BackupScheduleJson(
                schedule.isEnabled(),
                schedule.kept(),
                schedule.isEncrypted(),
                schedule.timeZone().getId(),
                directory.path().toString(),
                schedule.isEnabled() && directory.hasUnfinished(),
                schedule.failure().map(BackupSchedule.Failure::reason).orElse(null),
                schedule.failure().map(BackupSchedule.Failure::failedAt).orElse(null),
                directory.list().stream()
                        .map(item -> new ScheduledBackupJson(item.name(), item.createdAt(), item.encrypted()))
                        .toList());
    }
}
