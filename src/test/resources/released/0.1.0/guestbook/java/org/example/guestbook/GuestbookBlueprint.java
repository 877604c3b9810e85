package org.example.guestbook;

import org.commonplace.kit.Blueprint;
import org.commonplace.kit.BlueprintDescriptor;
import org.commonplace.web.page.NavItem;

public class GuestbookBlueprint implements BlueprintDescriptor {
    @Override
    public Blueprint describe() {
        Blueprint api = Blueprint.named("guestbook", Guestbook.class).prefix("/guestbook");
        return Blueprint.named("guestbook", Guestbook.class)
                .prefix("/guestbook")
                .entities(Signature.class)
                .add(GuestbookController.class, Signatures.class, HouseRules.class)
                .commands("Read the guestbook.", ReadCommand.class)
                .with(new NavItem(NavItem.Place.SECTIONS, "Guestbook", ".index"))
                .extend("api.v2", api.add(GuestbookResource.class));
    }
}
