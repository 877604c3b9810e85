package org.commonplace.blueprints.history;

import jakarta.enterprise.context.RequestScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.Reception;
import jakarta.inject.Inject;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.container.ContainerResponseFilter;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.commonplace.core.entry.EntrySignals;
import org.commonplace.kit.Links;
import org.commonplace.web.page.Flash;

/** Offers to undo a form that has moved entries to the bin. It names them by their times, because a cookie cannot hold a thousand ids. */
@RequestScoped
public class UndoFilter implements ContainerRequestFilter, ContainerResponseFilter {
    @Inject
    Flash flash;

    @Inject
    Links links;

    private final NavigableSet<Instant> times = new TreeSet<>();

    /** Being called creates this bean, so it observes events only in requests for pages. */
    @Override
    public void filter(ContainerRequestContext request) {
        times.clear();
    }

    void onEntryTrashed(@Observes(notifyObserver = Reception.IF_EXISTS) EntrySignals.EntryTrashed trashed) {
        trashed.entry().deletedAt().ifPresent(times::add);
    }

    @Override
    public void filter(ContainerRequestContext request, ContainerResponseContext response) {
        if (!times.isEmpty() && response.getStatus() == Response.Status.SEE_OTHER.getStatusCode()) {
            flash.attach(
                    "undo",
                    links.to("history.undo")
                            .query("from", times.first().toEpochMilli())
                            .query("to", times.last().toEpochMilli())
                            .href());
        }
    }
}
