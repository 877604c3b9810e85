package org.commonplace.kit;

import static java.util.stream.Collectors.toSet;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Flattens registrations, their children and the children that other blueprints add into a list of mounts, parents first. */
final class MountTreeBuilder {
    private final List<Blueprint.ParentExtension> parentExtensions;
    private final Map<String, Mount> mounts = new LinkedHashMap<>();

    private MountTreeBuilder(List<Mount> roots) {
        parentExtensions = roots.stream()
                .flatMap(root -> root.app().registrations.stream())
                .flatMap(registration -> registration.blueprint().selfAndDescendants())
                .distinct()
                .flatMap(blueprint -> blueprint.parentExtensions.stream())
                .toList();
    }

    static List<Mount> build(List<Mount> roots) {
        MountTreeBuilder tree = new MountTreeBuilder(roots);
        roots.forEach(root -> root.app().registrations.forEach(registration -> tree.add(root.child(registration))));
        tree.checkRequirements();
        return List.copyOf(tree.mounts.values());
    }

    private void add(Mount mount) {
        if (mounts.putIfAbsent(mount.name(), mount) != null) {
            throw new RegistrationException(
                    "The name '%s' is registered twice. Give one registration another name with as()."
                            .formatted(mount.name()));
        }
        if (mount.registrationChain().stream()
                        .map(Registration::blueprint)
                        .distinct()
                        .count()
                < mount.registrationChain().size()) {
            throw new RegistrationException(
                    "Blueprint '%s' is nested in itself. Remove that nest().".formatted(mount.name()));
        }
        mount.blueprint().children.forEach(child -> add(mount.child(child)));
        parentExtensions.stream()
                .filter(extension -> extension.parent().equals(mount.declaredName()))
                .forEach(extension -> add(mount.child(extension.child())));
    }

    private void checkRequirements() {
        Set<String> present = mounts.values().stream().map(Mount::declaredName).collect(toSet());
        for (Mount mount : mounts.values()) {
            Blueprint blueprint = mount.blueprint();
            Stream.concat(
                            blueprint.requirements.stream(),
                            blueprint.parentExtensions.stream().map(Blueprint.ParentExtension::parent))
                    .filter(required -> !present.contains(required))
                    .findFirst()
                    .ifPresent(missing -> {
                        throw new RegistrationException(
                                "Blueprint '%1$s' requires '%2$s', which is not registered. Switch '%2$s' on, or '%1$s' off."
                                        .formatted(mount.name(), missing));
                    });
        }
    }
}
