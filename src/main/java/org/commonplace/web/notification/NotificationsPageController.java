package org.commonplace.web.notification;

import jakarta.inject.Inject;
import java.util.List;
import org.commonplace.core.notification.Notification;
import org.commonplace.core.notification.NotificationService;
import org.commonplace.core.store.Slice;
import org.commonplace.web.Pager;
import org.commonplace.web.entry.NotificationLinkBuilder;
import org.commonplace.web.page.PageController;

/** Shows a page of notifications and marks those on it as read. It is shared, because the page has two addresses. */
public abstract class NotificationsPageController extends PageController {
    @Inject
    protected NotificationService notifications;

    @Inject
    NotificationLinkBuilder linkBuilder;

    @Inject
    Pager pager;

    public record Row(Notification notification, String url) {}

    protected String showNotifications() {
        Slice<Notification> slice = notifications.list(current.user(), pager.stream(Pager.TIMELINE));
        notifications.markRead(current.user(), slice.items());
        List<Row> rows = slice.items().stream()
                .map(each -> new Row(each, linkBuilder.subjectOf(each, links).href()))
                .toList();
        models.put("slice", new Slice<>(rows, slice.next()));
        return "notifications/index.jte";
    }
}
