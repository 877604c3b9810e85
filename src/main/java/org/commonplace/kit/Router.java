package org.commonplace.kit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;

/** Matches requests against the addresses at which routes are mounted. */
final class Router {
    private record Prefix(PathTemplate template, Mount mount) {}

    private final List<Mount> roots;

    /** Maps the literal start of each route's path to all routes whose literal start is a prefix of it, in order of precedence. */
    private final NavigableMap<String, List<Route>> byLeadingLiteral = new TreeMap<>();

    private final List<Prefix> prefixes;

    Router(List<Mount> roots, List<Mount> mounts, List<Route> routes) {
        this.roots = roots;
        routes.forEach(route -> byLeadingLiteral.computeIfAbsent(
                route.mounted().leadingLiteral(),
                start -> routes.stream()
                        .filter(other -> start.startsWith(other.mounted().leadingLiteral()))
                        .toList()));
        // If several mounts have the same prefix, the outermost one handles the paths that match no route.
        prefixes = mounts.stream()
                .map(mount -> new Prefix(new PathTemplate(mount.prefix()), mount))
                .sorted(Comparator.comparing(Prefix::template, PathTemplate.PRECEDENCE)
                        .thenComparingInt(
                                prefix -> prefix.mount().registrationChain().size()))
                .toList();
    }

    static Mount rootOf(String path, List<Mount> roots) {
        return roots.stream()
                .filter(root -> UrlPaths.isUnder(path, root.prefix()))
                .max(Comparator.comparingInt(root -> root.prefix().length()))
                .orElseThrow();
    }

    Match match(String verb, String subdomain, String path) {
        Mount root = rootOf(path, roots);
        Predicate<Mount> reachable =
                mount -> mount.app().equals(root.app()) && mount.subdomain().equals(subdomain);
        List<Route> otherVerbs = new ArrayList<>();
        for (Route route : candidatesFor(path)) {
            Optional<Map<String, String>> values =
                    reachable.test(route.mount()) ? route.mounted().match(path) : Optional.empty();
            if (values.isPresent()) {
                if (route.verb().equals(verb)
                        || (verb.equals("HEAD") && route.verb().equals("GET"))) {
                    return new Match.Found(route, route.declaredPath(values.get()));
                }
                otherVerbs.add(route);
            }
        }
        if (!otherVerbs.isEmpty()) {
            return new Match.Missed(otherVerbs.get(0).mount(), allowed(otherVerbs));
        }
        Mount nearest = prefixes.stream()
                .filter(prefix ->
                        reachable.test(prefix.mount()) && prefix.template().isPrefixOf(path))
                .map(Prefix::mount)
                .findFirst()
                .orElse(root);
        return new Match.Missed(nearest, Set.of());
    }

    /** Only the longest matching key is needed, because its list includes the routes of all shorter matching keys. */
    private List<Route> candidatesFor(String path) {
        for (Map.Entry<String, List<Route>> start :
                byLeadingLiteral.headMap(path, true).descendingMap().entrySet()) {
            if (path.startsWith(start.getKey())) {
                return start.getValue();
            }
        }
        return List.of();
    }

    private static Set<String> allowed(List<Route> routes) {
        Set<String> verbs = new TreeSet<>(Set.of("OPTIONS"));
        routes.forEach(route -> verbs.add(route.verb()));
        if (verbs.contains("GET")) {
            verbs.add("HEAD");
        }
        return verbs;
    }
}
