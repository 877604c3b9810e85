package org.commonplace.blueprints.notifications;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.mvc.Controller;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import org.commonplace.core.digest.DigestService;
import org.commonplace.web.AlwaysPublic;
import org.commonplace.web.Public;
import org.commonplace.web.WithoutCsrfToken;
import org.commonplace.web.page.PageController;

/** Stops a member's digests without a sign-in. */
@NotificationsBinding
@Public
@AlwaysPublic
@Controller
@Path("/notifications/unsubscribe")
@ApplicationScoped
public class UnsubscribeController extends PageController {
    @Inject
    DigestService digests;

    /** Only shows a button, because email scanners open every link in a message. */
    @GET
    public String confirmUnsubscribing(@QueryParam("token") @DefaultValue("") String token) {
        models.put("token", token);
        return "notifications/unsubscribe.jte";
    }

    /** Mail clients post here too. RFC 8058 has them send no cookie, and forbids a redirect. */
    @POST
    @WithoutCsrfToken
    public String unsubscribe(@QueryParam("token") @DefaultValue("") String token) {
        digests.unsubscribe(token);
        return "notifications/unsubscribed.jte";
    }
}
