package org.commonplace.web.audience;

import jakarta.enterprise.context.RequestScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.Reception;
import jakarta.inject.Inject;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import org.commonplace.core.audience.AudienceChoiceService;
import org.commonplace.core.entry.EntrySignals;

/**
 * Remembers the audiences that members choose in forms. It exists only in requests for pages, so what a program publishes through the
 * API never changes where its owner's next form starts.
 */
@RequestScoped
public class AudienceChoiceFilter implements ContainerRequestFilter {
    @Inject
    AudienceChoiceService choices;

    private boolean isForm;

    @Override
    public void filter(ContainerRequestContext request) {
        isForm = request.getMethod().equals(HttpMethod.POST);
    }

    void onAudienceChosen(@Observes(notifyObserver = Reception.IF_EXISTS) EntrySignals.AudienceChosen signal) {
        if (isForm) {
            choices.remember(signal.author(), signal.audience());
        }
    }
}
