package org.commonplace.core.media;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.UUID;
import org.commonplace.core.job.JobHandler;

/** Removes a picture's files, provided that it has no row. */
@ApplicationScoped
public class MediaRemoval implements JobHandler {
    static final String TYPE = "media.remove";

    @Inject
    MediaLibrary library;

    @Inject
    MediaFolder folder;

    @Override
    public String type() {
        return TYPE;
    }

    @Override
    public void run(String subject) {
        UUID uuid = UUID.fromString(subject);
        if (library.byUuid(uuid).isEmpty()) {
            folder.remove(uuid);
        }
    }
}
