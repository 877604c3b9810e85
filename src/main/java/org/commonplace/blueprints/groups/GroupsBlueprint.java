package org.commonplace.blueprints.groups;

import static org.commonplace.core.i18n.Message.mark;

import org.commonplace.kit.Blueprint;
import org.commonplace.kit.BlueprintDescriptor;
import org.commonplace.web.page.NavItem;

/** It is always on, because a member must be able to leave a group for as long as entries are addressed to it. */
public final class GroupsBlueprint implements BlueprintDescriptor {
    @Override
    public Blueprint describe() {
        return Blueprint.named("groups", GroupsBinding.class)
                .prefix("/groups")
                .activation(Blueprint.Activation.ALWAYS)
                .add(GroupsController.class, GroupMembersController.class)
                .with(new NavItem(NavItem.Place.ACCOUNT, mark("Groups"), ".groups"))
                .extend(
                        "api.v2",
                        Blueprint.named("groups", GroupsBinding.class)
                                .prefix("/groups")
                                .add(GroupsResource.class));
    }
}
