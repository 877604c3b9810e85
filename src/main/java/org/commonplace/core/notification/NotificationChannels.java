package org.commonplace.core.notification;

/** Whether a member is notified of a topic on the site and by email. */
public record NotificationChannels(boolean site, boolean mail) {}
