package org.commonplace.kit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.TreeMap;

/** Every blueprint on the class path, whether or not it is switched on. */
public final class Catalog {
    private final Map<String, BlueprintDescriptor> descriptors = new TreeMap<>();

    public Catalog(Iterable<BlueprintDescriptor> found) {
        for (BlueprintDescriptor descriptor : found) {
            String name = descriptor.describe().name();
            BlueprintDescriptor other = descriptors.put(name, descriptor);
            if (other != null) {
                throw new RegistrationException("%s and %s both describe a blueprint '%s'. Rename or remove one."
                        .formatted(
                                other.getClass().getName(),
                                descriptor.getClass().getName(),
                                name));
            }
        }
    }

    public static Catalog load() {
        ClassLoader loader = Catalog.class.getClassLoader();
        List<BlueprintDescriptor> found = new ArrayList<>();
        ServiceLoader.load(BlueprintProvider.class, loader).forEach(provider -> found.addAll(provider.blueprints()));
        // As in ServiceLoader itself, a class that is listed twice counts once.
        ServiceLoader.load(BlueprintDescriptor.class, loader).stream()
                .filter(listed -> found.stream().noneMatch(known -> known.getClass() == listed.type()))
                .forEachOrdered(listed -> found.add(listed.get()));
        return new Catalog(found);
    }

    public List<Blueprint> blueprints() {
        return descriptors.values().stream().map(BlueprintDescriptor::describe).toList();
    }

    public List<String> names() {
        return List.copyOf(descriptors.keySet());
    }

    /** The names of all blueprints, nested ones too, each of which may have a folder of migrations. */
    public List<String> folders() {
        return blueprints().stream()
                .flatMap(Blueprint::selfAndDescendants)
                .map(Blueprint::name)
                .distinct()
                .toList();
    }

    public List<Class<?>> entities() {
        return blueprints().stream()
                .flatMap(Blueprint::selfAndDescendants)
                .flatMap(blueprint -> blueprint.entities.stream())
                .distinct()
                .toList();
    }

    /** Whether the named blueprint provides the route, directly or through a child that it nests anywhere. */
    public boolean brings(String name, Route route) {
        return partsOf(name).contains(route.resource());
    }

    /** The classes that the named blueprint lists, directly or through a child that it nests anywhere. */
    public List<Class<?>> partsOf(String name) {
        return requireNonNull(descriptors.get(name))
                .describe()
                .selfAndDescendants()
                .flatMap(each -> each.parts.stream())
                .toList();
    }

    /** The names of the blueprints that are on unless the settings say otherwise. */
    public List<String> defaults() {
        return blueprints().stream()
                .filter(blueprint -> blueprint.activation() != Blueprint.Activation.ON_REQUEST)
                .map(Blueprint::name)
                .toList();
    }

    /** The registrations of the named blueprints, and of those that are always on. */
    public List<Registration> select(Collection<String> names) {
        return blueprints().stream()
                .filter(blueprint ->
                        blueprint.activation() == Blueprint.Activation.ALWAYS || names.contains(blueprint.name()))
                .flatMap(blueprint -> requireNonNull(descriptors.get(blueprint.name())).registrations().stream())
                .toList();
    }
}
