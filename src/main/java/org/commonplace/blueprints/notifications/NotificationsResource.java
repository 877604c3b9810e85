package org.commonplace.blueprints.notifications;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.time.Instant;
import java.util.List;
import org.commonplace.core.discussion.Comment;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.notification.Notification;
import org.commonplace.core.notification.NotificationService;
import org.commonplace.core.notification.Topic;
import org.commonplace.core.store.Slice;
import org.commonplace.kit.MovedFrom;
import org.commonplace.web.ApiResource;
import org.commonplace.web.Pager;
import org.commonplace.web.entry.NotificationLinkBuilder;
import org.commonplace.web.json.JsonOutput;
import org.commonplace.web.json.Operation;
import org.jspecify.annotations.Nullable;

@NotificationsBinding
@MovedFrom("timeline")
@Path("/v2/notifications")
@ApplicationScoped
public class NotificationsResource extends ApiResource {
    @Inject
    NotificationService notifications;

    @Inject
    NotificationLinkBuilder linkBuilder;

    public record NotificationJson(
            long id,
            Topic topic,
            String actor,
            String text,
            @Nullable Long entryId,
            @Nullable Long commentId,
            String url,
            boolean read,
            Instant createdAt) {}

    public record NotificationStream(
            List<NotificationJson> notifications,
            long unread,
            @Nullable String next) implements JsonOutput {}

    @GET
    @Operation(value = "List your notifications, newest first, without marking them as read", stream = true)
    public NotificationStream notifications() {
        Slice<Notification> slice = notifications.list(current.user(), pager.stream(Pager.TIMELINE));
        return new NotificationStream(
                slice.items().stream().map(this::json).toList(),
                notifications.countUnread(current.user()),
                pager.nextUrl(slice));
    }

    @PUT
    @Path("read")
    @Operation(value = "Mark all your notifications as read", status = 204)
    public void markRead() {
        notifications.markAllRead(current.user());
    }

    private NotificationJson json(Notification notification) {
        return new NotificationJson(
                notification.id(),
                notification.topic(),
                notification.actor().username(),
                notification.sentence().toString(),
                notification.entry().map(Entry::id).orElse(null),
                notification.comment().map(Comment::id).orElse(null),
                linkBuilder.subjectOf(notification, links).absolute(),
                !notification.isUnread(),
                notification.createdAt());
    }
}
