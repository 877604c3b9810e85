package org.commonplace.core.notification;

/** Builds the absolute URLs for notification emails. The web layer implements it, because only that layer knows the routes. */
public interface NotificationUrls {
    String subjectOf(Notification notification);

    String preferences();
}
