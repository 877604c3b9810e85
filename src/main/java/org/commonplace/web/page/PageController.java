package org.commonplace.web.page;

import jakarta.inject.Inject;
import jakarta.mvc.Models;
import jakarta.ws.rs.core.Response;
import org.commonplace.annotation.ExtensionApi;
import org.commonplace.core.audience.AudienceChoiceService;
import org.commonplace.core.i18n.Message;
import org.commonplace.kit.Link;
import org.commonplace.kit.Links;
import org.commonplace.web.CurrentUser;
import org.commonplace.web.audience.AudienceForm;

/** An optional base class that injects the beans that nearly every controller needs. The kit does not require it. */
@ExtensionApi
public abstract class PageController {
    @Inject
    protected Models models;

    @Inject
    protected Links links;

    @Inject
    protected Forms forms;

    @Inject
    protected CurrentUser current;

    @Inject
    Flash flash;

    @Inject
    AudienceChoiceService audienceChoices;

    /** The audience that the form for a new entry starts with: the site's default, but never wider than the member's last choice. */
    protected AudienceForm startingAudience() {
        return AudienceForm.of(audienceChoices.startingAudience(current.user()));
    }

    /** Completes a successful form submission with a redirect, and a flash message for the next page. */
    protected Response done(String message, Link next) {
        return done(Message.lookUp(message), next.redirect());
    }

    protected Response done(String message, Response redirect) {
        return done(Message.lookUp(message), redirect);
    }

    protected Response done(Message message, Link next) {
        return done(message, next.redirect());
    }

    protected Response done(Message message, Response redirect) {
        flash.add(message);
        return redirect;
    }
}
