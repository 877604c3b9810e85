package org.commonplace.blueprints.timeline;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.mvc.Controller;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import org.commonplace.core.account.User;
import org.commonplace.core.notification.Notification;
import org.commonplace.core.notification.NotificationService;
import org.commonplace.core.store.Slice;
import org.commonplace.web.Pager;
import org.commonplace.web.entry.NotificationLinkBuilder;
import org.commonplace.web.page.NavItem;
import org.commonplace.web.page.PageController;

@TimelineBinding
@Path("/timeline/notifications")
@ApplicationScoped
public class NotificationsController extends PageController implements NavItem.Counter {
    @Inject
    NotificationService notifications;

    @Inject
    NotificationLinkBuilder linkBuilder;

    @Inject
    Pager pager;

    public record Row(Notification notification, String url) {}

    /** Shows a page of notifications and marks those on it as read. */
    @GET
    @Controller
    public String notifications() {
        Slice<Notification> slice = notifications.list(current.user(), pager.stream(Pager.TIMELINE));
        notifications.markRead(current.user(), slice.items());
        List<Row> rows = slice.items().stream()
                .map(each -> new Row(each, linkBuilder.subjectOf(each, links).href()))
                .toList();
        models.put("slice", new Slice<>(rows, slice.next()));
        return "timeline/notifications.jte";
    }

    @Override
    public long count(User member) {
        return notifications.countUnread(member);
    }
}
