package org.commonplace.blueprints.timeline;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.mvc.Controller;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.commonplace.web.notification.NotificationsPageController;

/** Serves the notifications at the address that they had in release 0.1.0. */
@TimelineBinding
@Controller
@Path("/timeline/notifications")
@ApplicationScoped
public class TimelineNotificationsController extends NotificationsPageController {
    @GET
    public String notifications() {
        return showNotifications();
    }
}
