package org.commonplace.blueprints.pages;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.mvc.Controller;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import org.commonplace.web.page.PageController;

/** Lets an admin choose and order the pages in the menu. */
@PagesBinding
@Controller
@Path("/pages/menu/{id}")
@ApplicationScoped
public class MenuController extends PageController {
    @Inject
    MenuService menu;

    @POST
    public Response addToMenu(@PathParam("id") long id) {
        menu.add(current.user(), id);
        return done(msg("Added to the menu of whoever can read it."), links.to(".index"));
    }

    @POST
    @Path("remove")
    public Response removeFromMenu(@PathParam("id") long id) {
        menu.remove(current.user(), id);
        return done(msg("Removed from the menu."), links.to(".index"));
    }

    @POST
    @Path("up")
    public Response moveUpInMenu(@PathParam("id") long id) {
        menu.moveUp(current.user(), id);
        return done(msg("Saved."), links.to(".index"));
    }
}
