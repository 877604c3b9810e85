package org.commonplace.blueprints.pages;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.util.List;
import org.commonplace.web.ApiResource;
import org.commonplace.web.Public;
import org.commonplace.web.entry.EntryHead;
import org.commonplace.web.entry.Kinds;
import org.commonplace.web.json.JsonInput;
import org.commonplace.web.json.JsonOutput;
import org.commonplace.web.json.Operation;

@PagesBinding
@Path("/v2/pages/menu")
@ApplicationScoped
public class MenuResource extends ApiResource {
    @Inject
    MenuService menu;

    @Inject
    Kinds kinds;

    public record MenuJson(List<EntryHead> entries) implements JsonOutput {}

    public record MenuOrder(List<Long> ids) implements JsonInput {}

    @GET
    @Public
    @Operation("List the pages in your menu, in its order")
    public MenuJson menu() {
        return new MenuJson(menu.listFor(current.viewer()).stream()
                .map(page -> EntryHead.of(page, kinds))
                .toList());
    }

    @PUT
    @Operation("Put these pages first in the menu, as an admin")
    public MenuJson orderMenu(MenuOrder order) {
        menu.putFirst(current.user(), order.ids());
        return menu();
    }

    @PUT
    @Path("{id}")
    @Operation(value = "Put a page at the end of the menu, as an admin", status = 204)
    public void addToMenu(@PathParam("id") long id) {
        menu.add(current.user(), id);
    }

    @DELETE
    @Path("{id}")
    @Operation(value = "Take a page out of the menu, as an admin", status = 204)
    public void removeFromMenu(@PathParam("id") long id) {
        menu.remove(current.user(), id);
    }
}
