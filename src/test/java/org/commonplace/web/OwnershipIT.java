package org.commonplace.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.commonplace.kit.Route;
import org.commonplace.testing.Answer;
import org.commonplace.testing.Member;
import org.commonplace.testing.ProductionTest;
import org.commonplace.testing.Things;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Calls every route that changes something identified in its path, so that new routes are covered automatically. */
@Tag("database")
class OwnershipIT extends ProductionTest {
    /** These routes change only the caller's own data: a like, a comment, a copy or a list. */
    private static final Set<String> ABOUT_THE_CALLER = Set.of(
            "like",
            "unlike",
            "addComment",
            "fork",
            "copy",
            "plan",
            "unplan",
            "follow",
            "unfollow",
            "block",
            "unblock",
            "acceptFollower",
            "removeFollower");

    private static final String ADMINS = "(.*\\.)?(admin|projects)\\..*|.*\\.revokeInvite";
    private static final String CREDENTIALS = ".*/(tokens|sessions)/.*";
    private static final Map<String, String> CHANGE = Map.of(
            "title", "Changed", "content", "Changed", "version", "2", "name", "changed.txt", "visibility", "members");

    private static Stream<Route> changes() {
        return Things.routes().stream()
                .filter(route -> !route.verb().equals("GET") && route.path().contains("{"));
    }

    @Test
    void whatTheOwnerCanChangeAnotherMemberCannot() {
        Member owner = site.newMember();
        Member other = site.newMember().follow(owner);
        owner.acceptFollower(other);

        assertThat(changes()
                        .filter(route -> !route.endpoint().matches(ADMINS)
                                && !route.path().matches(CREDENTIALS)))
                .hasSizeGreaterThan(40)
                .allSatisfy(route -> {
                    Things things = new Things(owner);
                    List<String> before = things.snapshot();
                    things.addresses(route)
                            .forEach(address -> assertThat(
                                            send(other, route, address).status())
                                    .as(address)
                                    .isLessThan(500));
                    assertThat(things.snapshot()).as(route.endpoint()).isEqualTo(before);
                    owner.api().delete("/api/v2/shopping-list").expect(204);
                    other.api()
                            .delete("/api/v2/users/" + owner.username() + "/block")
                            .expect(204);

                    if (!ABOUT_THE_CALLER.contains(route.method().getName())) {
                        things.addresses(route).forEach(address -> send(owner, route, address));
                        assertThat(things.snapshot())
                                .as("after the owner's own " + route.endpoint())
                                .isNotEqualTo(before);
                    }
                });
    }

    @Test
    void nobodyRevokesAnothersTokenOrSession() {
        Member other = site.newMember();

        assertThat(changes().filter(route -> route.path().matches(CREDENTIALS)))
                .isNotEmpty()
                .allSatisfy(route -> {
                    Member owner = site.newMember();
                    String id = owner.api()
                            .get("/api/v2/tokens")
                            .json()
                            .getValue("/tokens/0/id")
                            .toString();
                    String address = route.path().replace("{id}", id);

                    send(other, route, address).expect(404);
                    owner.api().get("/api/v2/me").expect(200);
                    send(owner, route, address);
                    owner.api().get("/api/v2/me").expect(401);
                });
    }

    @Test
    void whatIsForAdminsRefusesAMember() {
        Member member = site.newMember();

        assertThat(changes().filter(route -> route.endpoint().matches(ADMINS)))
                .isNotEmpty()
                .allSatisfy(route ->
                        send(member, route, Things.pathWith(route, "1")).expect(403));
    }

    private static Answer send(Member member, Route route, String address) {
        Map<String, String> fields = new HashMap<>(CHANGE);
        if (!Things.isApi(route)) {
            fields.put("steps", "Changed");
        }
        return Things.send(member, route, address, fields);
    }
}
