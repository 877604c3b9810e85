package org.commonplace.blueprints.events;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.mvc.Controller;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.commonplace.blueprints.events.model.CalendarFeedService;
import org.commonplace.web.page.PageController;

/** Shows a member the secret address of their calendar feed. */
@EventsBinding
@Controller
@Path("/events/subscription")
@ApplicationScoped
public class SubscriptionController extends PageController {
    @Inject
    CalendarFeedService feeds;

    @GET
    public String subscription() {
        models.put(
                "url",
                links.to(".feed").query("token", feeds.tokenOf(current.user())).absolute());
        return "events/subscription.jte";
    }

    @POST
    public Response replaceFeed() {
        feeds.replaceToken(current.user());
        return done(msg("The old address no longer works. Subscribe to the new one."), links.to(".subscription"));
    }
}
