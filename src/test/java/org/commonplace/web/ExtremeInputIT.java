package org.commonplace.web;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import jakarta.ws.rs.QueryParam;
import java.lang.reflect.Type;
import java.time.Instant;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.commonplace.kit.Route;
import org.commonplace.testing.ProductionSiteTest;
import org.commonplace.testing.RouteFixtures;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.TestResponse;
import org.commonplace.web.json.JsonField;
import org.commonplace.web.json.JsonInput;
import org.commonplace.web.json.Operation;
import org.commonplace.web.page.Form;
import org.commonplace.web.request.GenericTypes;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Calls every route with values that no client should send. An admin sends them, because an admin passes the most access checks. */
@Tag("database")
@Tag("exhaustive")
class ExtremeInputIT extends ProductionSiteTest {
    private static final List<String> IN_AN_ADDRESS = List.of(
            "0",
            "-1",
            "2147483648",
            "9223372036854775807",
            "9223372036854775808",
            "1e999",
            "%20",
            "%D9%A1",
            "%27%22%25_%7B",
            "a".repeat(2000));
    private static final List<String> PAGING = List.of(
            "page=99999999999999999999999&per_page=100",
            "page=21474837&per_page=100",
            "per_page=99999999999999999999",
            "cursor=-999999999999999_0",
            "cursor=-99999999999999_0",
            "cursor=999999999999999_999999999999999999&page=2",
            "x=%00",
            "x=%C3");
    private static final List<String> TEXTS = List.of(
            "",
            "\u202E\u001B\uFFFF'\"%s{0}$1\\",
            "-99999999999999999999",
            "+999999999-12-31T23:59",
            "語🎉 ".repeat(5_000));

    /** Values that get a request past the checks that precede the field under test. Nothing is fetched from the URL. */
    private static final Map<String, Object> VALID_FIELDS = Map.of(
            "title",
            "Title",
            "content",
            "Text",
            "url",
            "http://127.0.0.1:1/",
            "email",
            "sample@example.org",
            "password",
            "not-the-password",
            "version",
            "2",
            "source",
            "Sample",
            "author",
            "sample_admin",
            "steps",
            "Stir");

    private TestMember admin;
    private RouteFixtures fixtures;

    @BeforeEach
    void promote() {
        admin = site.newMember();
        site.makeAdmin(admin);
        fixtures = new RouteFixtures(admin);
    }

    @AfterEach
    void putTheSiteBack() {
        site.admin()
                .api()
                .put("/api/v2/admin/site", Map.of("name", "Commonplace", "about", "", "sign_up", "default", "css", ""))
                .expect(200);
    }

    @Test
    void noValueInAPathIsAFaultOfOurs() {
        assertThat(RouteFixtures.routes().stream().filter(route -> route.path().contains("{")))
                .isNotEmpty()
                .allSatisfy(route -> IN_AN_ADDRESS.forEach(
                        value -> send(route, RouteFixtures.pathWith(route, value), VALID_FIELDS)));
    }

    @Test
    void noValueInAQueryIsAFaultOfOurs() {
        assertThat(RouteFixtures.routes().stream().filter(route -> route.verb().equals("GET")))
                .isNotEmpty()
                .allSatisfy(route -> {
                    String address = fitting(route, Map.of());
                    Stream<String> own = queryParameters(route)
                            .flatMap(name -> IN_AN_ADDRESS.stream().map(value -> name + "=" + value));
                    Stream.concat(PAGING.stream(), own)
                            .forEach(query -> send(route, address + "?q=sample&" + query, Map.of()));
                });
    }

    @Test
    void noValueInABodyIsAFaultOfOurs() {
        assertThat(RouteFixtures.routes().stream()
                        .filter(route ->
                                body(route).isPresent() && !route.endpoint().endsWith(".delete")))
                .hasSizeGreaterThan(50)
                .allSatisfy(route -> {
                    fixtures = route.path().contains("{") ? new RouteFixtures(admin, route) : fixtures;
                    List<JsonField> fields = JsonField.of(body(route).orElseThrow());
                    Map<String, Object> usual = new HashMap<>(VALID_FIELDS);
                    if (route.path().contains("/events")) {
                        usual.putAll(Map.of(
                                "starts_at",
                                "2087-03-18",
                                "start_time",
                                "10:00",
                                "answer",
                                "yes",
                                "repeats",
                                "weekly"));
                    }
                    usual.computeIfPresent("steps", (name, step) -> RouteFixtures.isApi(route) ? List.of(step) : step);
                    String address = fitting(route, usual);
                    fields.stream()
                            .filter(field -> !field.name().equals("url"))
                            .forEach(field -> absurd(field.type(), route).forEach(value -> {
                                Map<String, Object> sent = new HashMap<>(usual);
                                sent.put("version", versionAt(address));
                                sent.put(field.name(), value);
                                send(route, address, sent);
                            }));
                });
    }

    private static Optional<Class<?>> body(Route route) {
        return GenericTypes.parametersOf(route)
                .filter(type -> JsonInput.class.isAssignableFrom(type) || Form.class.isAssignableFrom(type))
                .findFirst();
    }

    private static Stream<?> absurd(Type type, Route route) {
        Class<?> raw = GenericTypes.classOf(type);
        if (raw == List.class && RouteFixtures.isApi(route)) {
            return absurd(GenericTypes.lastArgument(type), route)
                    .flatMap(item -> Stream.of(List.of(item), Collections.nCopies(101, item)));
        }
        if (raw.isRecord()) {
            return TEXTS.stream()
                    .map(text -> JsonField.of(raw).stream()
                            .filter(field -> field.type() == String.class)
                            .collect(toMap(JsonField::name, field -> text)));
        }
        if (raw == Instant.class) {
            return Stream.of("-999999999-01-01T00:00:00Z", "+999999999-12-31T23:59:59Z", "0000-01-01T00:00:00Z");
        }
        return raw == Long.class ? Stream.of(-1L, 0L, 4_294_967_297L, 999_999_999_999_999_999L) : TEXTS.stream();
    }

    /** Returns the entry's current version, so that a form passes the check for stale edits. */
    private String versionAt(String address) {
        String id = address.replaceFirst("^\\D*/(\\d+)(/.*)?$", "$1");
        return id.equals(address)
                ? ""
                : String.valueOf(admin.api().get("/api/v2/entries/" + id).header("ETag"))
                        .replace("\"", "");
    }

    private String fitting(Route route, Map<String, ?> fields) {
        List<String> addresses = fixtures.addresses(route);
        return addresses.stream()
                .filter(address -> send(route, address, fields).status() != 404)
                .findFirst()
                .orElse(addresses.get(0));
    }

    private TestResponse send(Route route, String address, Map<String, ?> fields) {
        TestResponse response = RouteFixtures.send(admin, route, address, fields);
        assertThat(response.status())
                .as(() -> "%s %.200s with %.400s".formatted(route.verb(), address, fields))
                .isLessThan(500);
        return response;
    }

    private static Stream<String> queryParameters(Route route) {
        return Stream.concat(
                Stream.of(route.method().getParameters())
                        .flatMap(parameter -> Stream.ofNullable(parameter.getAnnotation(QueryParam.class)))
                        .map(QueryParam::value),
                Stream.ofNullable(route.method().getAnnotation(Operation.class))
                        .flatMap(operation -> Stream.of(operation.query()))
                        .map(Operation.Query::value));
    }
}
