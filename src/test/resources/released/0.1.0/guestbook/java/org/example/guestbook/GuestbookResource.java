package org.example.guestbook;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.util.List;
import org.commonplace.core.account.Viewer;
import org.commonplace.web.Public;
import org.commonplace.web.json.JsonOutput;

@Guestbook
@Path("/v2/guestbook")
@Produces(APPLICATION_JSON)
@ApplicationScoped
public class GuestbookResource {
    public record Messages(List<Signatures.Message> messages) implements JsonOutput {}

    @Inject
    Signatures signatures;

    @GET
    @Public
    public Messages list() {
        return new Messages(signatures.newest(Viewer.STRANGER));
    }
}
