package org.commonplace.blueprints.notifications;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.mvc.Controller;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.commonplace.core.account.User;
import org.commonplace.web.notification.NotificationsPageController;
import org.commonplace.web.page.NavItem;

@NotificationsBinding
@Path("/notifications")
@ApplicationScoped
public class NotificationsController extends NotificationsPageController implements NavItem.Counter {
    @GET
    @Controller
    public String notifications() {
        return showNotifications();
    }

    @Override
    public long count(User member) {
        return notifications.countUnread(member);
    }
}
