package org.commonplace.blueprints.notifications;

import static org.commonplace.core.i18n.Message.mark;

import org.commonplace.kit.Blueprint;
import org.commonplace.kit.BlueprintDescriptor;
import org.commonplace.web.page.NavItem;

/** It is always on, because every other blueprint causes notifications. */
public final class NotificationsBlueprint implements BlueprintDescriptor {
    @Override
    public Blueprint describe() {
        return Blueprint.named("notifications", NotificationsBinding.class)
                .prefix("/notifications")
                .activation(Blueprint.Activation.ALWAYS)
                .add(NotificationsController.class, UnsubscribeController.class, PushDeviceResource.class)
                .with(new NavItem(NavItem.Place.ALERTS, mark("tab|Notifications"), ".notifications")
                        .counted(NotificationsController.class))
                .extend(
                        "api.v2",
                        Blueprint.named("notifications", NotificationsBinding.class)
                                .prefix("/notifications")
                                .add(NotificationsResource.class))
                .extend(
                        "api.v2",
                        Blueprint.named("push", NotificationsBinding.class)
                                .prefix("/push-subscriptions")
                                .add(PushSubscriptionsResource.class));
    }
}
