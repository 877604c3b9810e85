package org.commonplace.core.notification;

/** Whether a member is notified of a topic on the site and by email. */
public record Channels(boolean site, boolean mail) {}
