package org.commonplace.web.entry;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import org.commonplace.core.entry.Entry;
import org.commonplace.web.CurrentUser;

/** Marks the entries on this request's page that others have published since the viewer's last visit. */
@RequestScoped
public class NewEntryMarker {
    @Inject
    CurrentUser current;

    private Instant since = Instant.MAX;

    public void markSince(Instant lastVisit) {
        since = lastVisit;
    }

    public boolean isNew(Entry entry) {
        return entry.listedAt().isAfter(since) && !current.viewer().is(entry.author());
    }
}
