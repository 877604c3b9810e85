package org.commonplace.blueprints.api;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.commonplace.core.account.User;
import org.commonplace.core.account.UserService;
import org.commonplace.core.store.Listing;
import org.commonplace.web.ApiResource;
import org.commonplace.web.Pager;
import org.commonplace.web.Public;
import org.commonplace.web.json.JsonOutput;
import org.commonplace.web.json.Operation;

@ApiBinding
@Public
@Path("/v1/users")
@ApplicationScoped
public class UsersV1Resource extends ApiResource {
    @Inject
    UserService users;

    public record UserList(List<UserJson> users) implements JsonOutput {}

    @GET
    @Operation(value = "List the newest 100 members; a Link header leads to more", returns = UserList.class)
    public Response users() {
        Listing<User> page = users.list(pager.requested(Pager.V1));
        return pager.withLinkHeader(new UserList(UserJson.of(page.items(), current.viewer(), links)), page);
    }
}
