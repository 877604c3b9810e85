package org.commonplace.kit;

import jakarta.ws.rs.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Rejects, at start-up, routes that conflict or that no request could reach. */
final class RouteConflictValidator {

    private RouteConflictValidator() {}

    static void validate(List<Route> routes, List<Mount> roots) {
        Map<List<String>, Route> byAddress = new HashMap<>();
        Map<List<String>, Route> byDeclaration = new HashMap<>();
        Map<List<Object>, Route> byName = new HashMap<>();
        Map<Class<?>, String> classPaths = new HashMap<>();
        for (Route route : routes) {
            Route other = byAddress.put(
                    List.of(
                            route.verb(),
                            route.mount().subdomain(),
                            route.mounted().toRegex()),
                    route);
            if (other != null) {
                throw new RegistrationException(
                        "'%s' and '%s' both answer %s %s. Mount one of them under another prefix."
                                .formatted(other.endpoint(), route.endpoint(), route.verb(), route.path()));
            }
            other = byDeclaration.put(
                    List.of(
                            route.verb(),
                            route.mount().app().path,
                            route.declared().toRegex()),
                    route);
            if (other != null && !other.method().equals(route.method())) {
                throw new RegistrationException(
                        "%s and %s both declare %s %s. Give one blueprint another prefix and @Path."
                                .formatted(other, route, route.verb(), route.declared()));
            }
            other = byName.put(
                    List.of(route.endpoint(), route.mounted().variables().size()), route);
            if (other != null && !other.path().equals(route.path())) {
                throw new RegistrationException(
                        "%s and %s are both called '%s'. Rename one method.".formatted(other, route, route.endpoint()));
            }
            checkInsideItsApplication(route, roots);
            checkNotHidden(route, routes, classPaths);
        }
    }

    private static void checkInsideItsApplication(Route route, List<Mount> roots) {
        String owner = route.mount().app().reserved.stream()
                .filter(path -> UrlPaths.isUnder(route.path(), path))
                .findFirst()
                .orElseGet(() -> Router.rootOf(route.path(), roots).prefix());
        if (!owner.equals(route.mount().app().path)) {
            throw new RegistrationException("'%s' would answer %s, but %s is reserved. Mount '%s' under another prefix."
                    .formatted(
                            route.endpoint(), route.path(), owner, route.mount().name()));
        }
    }

    /** JAX-RS chooses the class with the longest matching {@code @Path}, and never backtracks to try another class. */
    private static void checkNotHidden(Route route, List<Route> routes, Map<Class<?>, String> classPaths) {
        String own = classPaths.computeIfAbsent(route.resource(), RouteConflictValidator::classPath);
        String path = route.declared().toString();
        for (Route other : routes) {
            String otherClassPath = classPaths.computeIfAbsent(other.resource(), RouteConflictValidator::classPath);
            if (other.mount().app().equals(route.mount().app())
                    && otherClassPath.length() > own.length()
                    && UrlPaths.isUnder(path, otherClassPath)) {
                throw new RegistrationException(
                        "The @Path of %s hides %s from JAX-RS. Move that method to a class whose @Path starts with '%s'."
                                .formatted(other.resource().getSimpleName(), route, otherClassPath));
            }
        }
    }

    private static String classPath(Class<?> resource) {
        return UrlPaths.join(resource.getAnnotation(Path.class).value());
    }
}
