package org.commonplace.kit;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The table of mounts and routes that a factory builds once, at start-up. */
public final class Registry {
    private final List<Mount> mounts;
    private final List<Route> routes;
    private final Map<String, List<Route>> endpoints;
    private final Router router;
    private final Map<Class<?>, List<?>> partsByType = new ConcurrentHashMap<>();
    private final Map<Mount, Scopes> mountScopes = new HashMap<>();
    private final Map<Route, Scopes> routeScopes = new HashMap<>();

    private Registry(List<App> apps) {
        List<Mount> roots = apps.stream().map(app -> new Mount(app, List.of())).toList();
        mounts = MountTreeBuilder.build(roots);
        routes = mounts.stream()
                .flatMap(mount -> Route.of(mount).stream())
                .sorted(Comparator.comparing(Route::mounted, PathTemplate.PRECEDENCE)
                        .thenComparing(Route::endpoint))
                .toList();
        RouteConflictValidator.validate(routes, roots);
        endpoints = new HashMap<>(routes.stream().collect(Collectors.groupingBy(Route::endpoint)));
        routes.forEach(route ->
                route.formerEndpoint().ifPresent(name -> endpoints.putIfAbsent(name, routes(route.endpoint()))));
        router = new Router(roots, mounts, routes);
        Stream.concat(roots.stream(), mounts.stream())
                .forEach(mount -> mountScopes.put(mount, Scopes.of(mount, mounts, annotation -> false)));
        routes.forEach(route -> routeScopes.put(route, Scopes.of(route.mount(), mounts, route::isMarked)));
    }

    /** Builds the table, or throws a {@link RegistrationException}. One of the applications must be at the root. */
    public static Registry of(App... apps) {
        return new Registry(List.of(apps));
    }

    public List<Mount> mounts() {
        return mounts;
    }

    public List<Route> routes() {
        return routes;
    }

    /** The routes of an endpoint: several where a method is overloaded, none where the name is unknown. */
    public List<Route> routes(String endpoint) {
        return endpoints.getOrDefault(endpoint, List.of());
    }

    /** Returns the resource classes that the {@code Application} at this path must register. */
    public Set<Class<?>> resources(String applicationPath) {
        String path = UrlPaths.join(applicationPath);
        return routes.stream()
                .filter(route -> route.mount().app().path.equals(path))
                .map(Route::resource)
                .collect(toSet());
    }

    /** The parts of this type in all registered blueprints. */
    @SuppressWarnings("unchecked") // Each list holds only subclasses of its key.
    public <T> List<Class<? extends T>> parts(Class<T> type) {
        return (List<Class<? extends T>>) partsByType.computeIfAbsent(
                type,
                unused -> Scopes.ofType(
                        type,
                        mounts.stream()
                                .flatMap(mount -> mount.blueprint().parts.stream())
                                .distinct()
                                .toList()));
    }

    /** Every class that the applications and the registered blueprints list. */
    public Set<Class<?>> allParts() {
        return mountScopes.keySet().stream()
                .flatMap(mount -> mount.registrationChain().isEmpty()
                        ? mount.app().parts.stream()
                        : Stream.concat(mount.blueprint().parts.stream(), mount.blueprint().appWideParts.stream()))
                .collect(toSet());
    }

    /** Matches a request against the routes. The path is percent-encoded and relative to the context path. */
    public Match match(String verb, String subdomain, String path) {
        return router.match(verb, subdomain, UrlPaths.withoutTrailingSlash(path));
    }

    public Scopes scopes(Match match) {
        return requireNonNull(
                match instanceof Match.Found found ? routeScopes.get(found.route()) : mountScopes.get(match.mount()));
    }

    /** Builds the link to an endpoint. The values fill its path variables in order, and their number selects among overloads. */
    public Link link(BaseUrl base, String endpoint, Object... values) {
        for (Route route : routes(endpoint)) {
            if (route.mounted().variables().size() == values.length) {
                return new Link(base.on(route.mount().subdomain()), route.pathWith(List.of(values)), false);
            }
        }
        throw new IllegalArgumentException("No endpoint '%s' takes %d values".formatted(endpoint, values.length));
    }

    public Linker from(BaseUrl base) {
        return (endpoint, values) -> link(base, endpoint, values);
    }
}
