package org.commonplace.blueprints.admin.model;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Comparator;
import java.util.List;
import org.commonplace.kit.Catalog;
import org.commonplace.kit.Registry;
import org.commonplace.web.Public;

/** Lists every blueprint on the class path, with the routes of those that are enabled. */
@ApplicationScoped
public class InstalledBlueprintService {
    @Inject
    Registry registry;

    public record RouteRow(String method, String path, String endpoint, boolean open) {}

    public record BlueprintRow(String name, boolean on, List<RouteRow> routes) {}

    /** An API route is listed under the blueprint that contributes it. */
    public List<BlueprintRow> all() {
        Catalog catalog = Catalog.load();
        return catalog.names().stream()
                .map(name -> {
                    List<RouteRow> routes = registry.routes().stream()
                            .filter(route -> catalog.brings(name, route))
                            .map(route -> new RouteRow(
                                    route.verb(), route.path(), route.endpoint(), route.isMarked(Public.class)))
                            .sorted(Comparator.comparing(RouteRow::path).thenComparing(RouteRow::method))
                            .toList();
                    boolean on = registry.mounts().stream()
                            .anyMatch(mount -> mount.blueprint().name().equals(name));
                    return new BlueprintRow(name, on, routes);
                })
                .toList();
    }
}
