package org.commonplace.blueprints.main;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import org.commonplace.core.account.User;
import org.commonplace.core.account.UserService;
import org.commonplace.core.entry.EntryFilter;
import org.commonplace.kit.Links;
import org.commonplace.web.Public;
import org.commonplace.web.cache.Cached;
import org.commonplace.web.cache.CachedByEntry;
import org.commonplace.web.entry.AtomFeedRenderer;

@MainBinding
@Public
@Cached
@CachedByEntry
@Path("/users/{username}/feed.atom")
@ApplicationScoped
public class MemberFeedResource {
    @Inject
    UserService users;

    @Inject
    AtomFeedRenderer feeds;

    @Inject
    Links links;

    @GET
    public Response memberFeed(@PathParam("username") String username) {
        User member = users.requireByUsername(username);
        return feeds.atom(member.name(), links.to(".profile", member.username()), EntryFilter.PUBLISHED.by(member));
    }
}
