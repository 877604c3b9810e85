package org.commonplace.blueprints.auth;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import org.commonplace.core.membership.SignUpService;
import org.commonplace.web.AlwaysPublic;
import org.commonplace.web.Public;

/** Suggests a user name to the script of the sign-up form. */
@AuthBinding
@Public
@AlwaysPublic
@Path("/auth/register/username")
@ApplicationScoped
public class UsernameSuggestionResource {
    @Inject
    SignUpService signUp;

    @GET
    public Response suggestUsername(
            @QueryParam("invite") @DefaultValue("") String invite, @QueryParam("name") @DefaultValue("") String name) {
        return Response.ok(signUp.suggestUsername(invite, name).orElse(""), "text/plain;charset=UTF-8")
                .build();
    }
}
