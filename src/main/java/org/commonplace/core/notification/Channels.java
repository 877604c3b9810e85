package org.commonplace.core.notification;

/** Where a member hears of a topic. */
public record Channels(boolean site, boolean mail) {}
