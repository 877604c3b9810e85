package org.commonplace.blueprints.auth;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.commonplace.web.CurrentUser;
import org.commonplace.web.entry.MemberExportService;

@AuthBinding
@Path("/auth/export")
@ApplicationScoped
public class AccountExportResource {
    @Inject
    MemberExportService exports;

    @Inject
    CurrentUser current;

    @GET
    public Response export() {
        return exports.zipResponse(current.user());
    }
}
