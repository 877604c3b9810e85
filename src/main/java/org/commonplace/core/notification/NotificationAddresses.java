package org.commonplace.core.notification;

/** The absolute addresses that a notification's letter leads to, which only the pages know. */
public interface NotificationAddresses {
    String subjectOf(Notification notification);

    String choices();
}
