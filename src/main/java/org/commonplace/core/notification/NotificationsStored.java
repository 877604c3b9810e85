package org.commonplace.core.notification;

import org.commonplace.core.store.Condition;

/** Fired inside the transaction that stores notifications to show on the site. The condition selects them as {@code n}. */
public record NotificationsStored(Condition rows) {}
