package org.commonplace.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.commonplace.kit.Route;
import org.commonplace.testing.KitchenFixtures;
import org.commonplace.testing.ProductionSiteTest;
import org.commonplace.testing.RouteFixtures;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.TestResponse;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Calls every route that changes something identified in its path, so that new routes are covered automatically. */
@Tag("database")
@Tag("exhaustive")
class OwnershipIT extends ProductionSiteTest {
    /** These routes change only the caller's own data: a like, a comment, a copy or a list. */
    private static final Set<String> ABOUT_THE_CALLER = Set.of(
            "like",
            "unlike",
            "addComment",
            "reply",
            "fork",
            "copy",
            "plan",
            "unplan",
            "favourite",
            "unfavourite",
            "follow",
            "unfollow",
            "block",
            "unblock",
            "acceptFollower",
            "removeFollower");

    /** These have no effect when a group's only manager names themself. {@code GroupsIT} has them name another member. */
    private static final Set<String> ABOUT_A_GROUP_MEMBER =
            Set.of("addMember", "addManager", "removeManager", "changeRole");

    private static final String ADMINS = "(.*\\.)?(admin|projects)\\..*|.*\\.(revokeInvite|pin|unpin|\\w+Menu)";
    private static final String CREDENTIALS = ".*/(tokens|sessions)/.*";

    /** A subscription needs a push service, so {@code PushIT} checks who may end one. */
    private static final String PUSH = ".*\\.push\\.unsubscribe";

    /** {@code PasskeyIT} and {@code SingleSignOnIT} check who may change these, because making one takes a device or a provider. */
    private static final String SIGN_IN_METHODS = ".*\\.security\\.\\w+(Passkey|Identity)";

    private static final Map<String, String> CHANGE = Map.of(
            "title", "Changed", "content", "Changed", "version", "2", "name", "changed.txt", "visibility", "members");

    private static Stream<Route> changes() {
        return RouteFixtures.routes().stream()
                .filter(route -> !route.verb().equals("GET") && route.path().contains("{"));
    }

    private static Stream<Route> changesOfMembers() {
        return changes()
                .filter(route -> !route.endpoint().matches(ADMINS + "|" + PUSH + "|" + SIGN_IN_METHODS)
                        && !route.path().matches(CREDENTIALS));
    }

    /** Each route is tried on entries of every kind. Nothing changes, so all routes share them. */
    @Test
    void anotherMemberChangesNothing() {
        TestMember owner = site.newMember();
        TestMember other = site.newMember().follow(owner);
        owner.acceptFollower(other);
        RouteFixtures fixtures = new RouteFixtures(owner);
        List<String> before = fixtures.snapshot();

        assertThat(changesOfMembers()).hasSizeGreaterThan(40).allSatisfy(route -> {
            fixtures.addresses(route)
                    .forEach(address -> assertThat(send(other, route, address, fixtures.photoIds())
                                    .status())
                            .as(address)
                            .isLessThan(500));
            assertThat(fixtures.snapshot()).as(route.endpoint()).isEqualTo(before);
            other.api().delete("/api/v2/users/" + owner.username() + "/block").expect(204);
        });
    }

    /** This shows that the other member's requests are valid, and are refused only because of who sends them. */
    @Test
    void theSameRequestsFromTheOwnerChangeSomething() {
        TestMember owner = site.newMember();
        assertThat(changesOfMembers()
                        .filter(route -> Stream.of(ABOUT_THE_CALLER, ABOUT_A_GROUP_MEMBER)
                                .noneMatch(
                                        names -> names.contains(route.method().getName()))))
                .hasSizeGreaterThan(30)
                .allSatisfy(route -> {
                    RouteFixtures fixtures = new RouteFixtures(owner, route);
                    List<String> before = fixtures.snapshot();
                    fixtures.addresses(route).forEach(address -> send(owner, route, address, fixtures.photoIds()));
                    assertThat(fixtures.snapshot())
                            .as("after the owner's own " + route.endpoint())
                            .isNotEqualTo(before);
                    owner.api().delete(fixtures.group().header("Location"));
                });
    }

    @Test
    void nobodyRevokesAnothersTokenOrSession() {
        TestMember other = site.newMember();

        assertThat(changes().filter(route -> route.path().matches(CREDENTIALS)))
                .isNotEmpty()
                .allSatisfy(route -> {
                    TestMember owner = site.newMember();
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
        TestMember member = site.newMember();

        assertThat(changes().filter(route -> route.endpoint().matches(ADMINS)))
                .isNotEmpty()
                .allSatisfy(route ->
                        send(member, route, RouteFixtures.pathWith(route, "1")).expect(403));
    }

    private static TestResponse send(TestMember member, Route route, String address) {
        return send(member, route, address, List.of());
    }

    private static TestResponse send(TestMember member, Route route, String address, List<Integer> photoIds) {
        Map<String, Object> fields = new HashMap<>(CHANGE);
        fields.put("ids", photoIds);
        fields.putAll(KitchenFixtures.change(route));
        if (route.path().contains("{comment}")) {
            fields.put("version", "1");
        }
        if (route.path().contains("/events/")) {
            fields.putAll(Map.of("version", "3", "starts_at", "2087-03-27", "start_time", "10:00", "answer", "no"));
        }
        if (!RouteFixtures.isApi(route)) {
            fields.put("steps", "Changed");
        }
        return RouteFixtures.send(member, route, address, fields);
    }
}
