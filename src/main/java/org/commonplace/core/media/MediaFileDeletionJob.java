package org.commonplace.core.media;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;
import java.util.UUID;
import org.commonplace.core.job.JobHandler;
import org.commonplace.core.job.Jobs;

/** Removes a picture's files, provided that it has no row. */
@ApplicationScoped
public class MediaFileDeletionJob implements JobHandler {
    public static final String TYPE = "media.remove";

    @Inject
    MediaQueryService library;

    @Inject
    MediaFolder folder;

    @Inject
    Jobs jobs;

    @Inject
    Clock clock;

    @Override
    public String type() {
        return TYPE;
    }

    /** Postpones the deletion during a backup, which still needs the files if it began before the row was deleted. */
    @Override
    public void run(String subject) {
        if (folder.isDeletionLocked()) {
            jobs.addAt(clock.instant().plus(Duration.ofMinutes(1)), TYPE, subject);
        } else {
            deleteFilesIfOrphaned(UUID.fromString(subject));
        }
    }

    public void deleteFilesIfOrphaned(UUID uuid) {
        if (library.byUuid(uuid).isEmpty()) {
            folder.remove(uuid);
        }
    }
}
