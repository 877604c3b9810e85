package org.commonplace.kit;

import jakarta.ws.rs.NameBinding;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A group of resources with its own hooks, mappers, templates and files. Nothing in it is active until registered. */
public final class Blueprint {

    /** Whether the factory registers a blueprint that the settings do not name. */
    public enum Activation {
        ALWAYS,
        BY_DEFAULT,
        ON_REQUEST
    }

    /** A child that this blueprint adds to another blueprint, which does not need to know about it. */
    record ParentExtension(String parent, Registration child) {}

    /** The command classes, which the kit only lists: those grouped under the blueprint's name, and top-level ones. */
    public record Commands(String description, List<Class<?>> grouped, List<Class<?>> appWide) {}

    private final String name;
    private final Class<? extends Annotation> binding;
    private String prefix = "";
    private Activation activation = Activation.BY_DEFAULT;
    private Commands commands = new Commands("", List.of(), List.of());
    private final List<Object> values = new ArrayList<>();

    final List<Class<?>> parts = new ArrayList<>();
    final List<Class<?>> appWideParts = new ArrayList<>();
    final List<Registration> children = new ArrayList<>();
    final List<ParentExtension> parentExtensions = new ArrayList<>();
    final List<String> requirements = new ArrayList<>();
    final List<Class<?>> entities = new ArrayList<>();

    private Blueprint(String name, Class<? extends Annotation> binding) {
        this.name = BlueprintNameValidator.validate(name);
        this.binding = binding;
    }

    /** Starts a blueprint whose resources, hooks and mappers carry the given {@code @NameBinding} annotation. */
    public static Blueprint named(String name, Class<? extends Annotation> binding) {
        if (!binding.isAnnotationPresent(NameBinding.class)) {
            throw new RegistrationException(
                    "Blueprint '%s' is bound by @%s, which is no name binding. Annotate it with @NameBinding."
                            .formatted(name, binding.getSimpleName()));
        }
        return new Blueprint(name, binding);
    }

    /** Sets the prefix that each resource's {@code @Path} must start with. It is also the default mount path. */
    public Blueprint prefix(String path) {
        prefix = UrlPaths.join(path);
        return this;
    }

    public String prefix() {
        return prefix;
    }

    public Blueprint activation(Activation when) {
        activation = when;
        return this;
    }

    public Activation activation() {
        return activation;
    }

    /** Adds resources, and the hooks, mappers and context values that serve this blueprint and its children. */
    public Blueprint add(Class<?>... classes) {
        for (Class<?> part : classes) {
            if (!part.isAnnotationPresent(binding)) {
                throw new RegistrationException(
                        "%s is part of blueprint '%s' but is not marked as such. Annotate it with @%s."
                                .formatted(part.getName(), name, binding.getSimpleName()));
            }
            parts.add(part);
        }
        return this;
    }

    /** Adds hooks, mappers and context values that serve the whole application in which this blueprint is mounted. */
    public Blueprint addAppWide(Class<?>... classes) {
        appWideParts.addAll(List.of(classes));
        return this;
    }

    /** Adds JPA entities to the site's persistence unit, whether or not the blueprint is switched on. */
    public Blueprint entities(Class<?>... classes) {
        entities.addAll(List.of(classes));
        return this;
    }

    /** Adds commands, in a group that has this blueprint's name. */
    public Blueprint commands(String description, Class<?>... classes) {
        commands = new Commands(description, List.of(classes), commands.appWide());
        return this;
    }

    public Commands commands() {
        return commands;
    }

    /** Adds top-level commands, which are in no group. */
    public Blueprint appWideCommands(Class<?>... classes) {
        commands = new Commands(commands.description(), commands.grouped(), List.of(classes));
        return this;
    }

    public Blueprint nest(Blueprint child) {
        return nest(Registration.of(child));
    }

    public Blueprint nest(Registration child) {
        children.add(child);
        return this;
    }

    /** Nests a child in every mount of another blueprint, such as {@code api.v2}, while this one is registered. */
    public Blueprint extend(String parent, Blueprint child) {
        parentExtensions.add(new ParentExtension(parent, Registration.of(child)));
        return this;
    }

    public Blueprint requires(String... blueprints) {
        requirements.addAll(List.of(blueprints));
        return this;
    }

    /** Attaches a value, which is looked up by its type: a parameter for its resources, or a menu item. */
    public Blueprint with(Object value) {
        values.add(value);
        return this;
    }

    public <T> List<T> values(Class<T> type) {
        return values.stream().filter(type::isInstance).map(type::cast).toList();
    }

    /** Opens a file from the class path folder {@code resources/<name>}. */
    public InputStream openResource(String file) throws IOException {
        String path = "resources/" + name + "/" + file;
        InputStream in =
                UrlPaths.isSafeRelativePath(file) ? binding.getClassLoader().getResourceAsStream(path) : null;
        if (in == null) {
            throw new FileNotFoundException(path + " is not on the class path");
        }
        return in;
    }

    /** Returns the name, which is also the name of its folders for templates, static files, resources and migrations. */
    public String name() {
        return name;
    }

    /** Returns this blueprint and all its descendants, including the children that they add to other blueprints. */
    Stream<Blueprint> selfAndDescendants() {
        Set<Blueprint> found = new LinkedHashSet<>();
        collect(found);
        return found.stream();
    }

    private void collect(Set<Blueprint> found) {
        if (found.add(this)) {
            Stream.concat(children.stream(), parentExtensions.stream().map(ParentExtension::child))
                    .forEach(child -> child.blueprint().collect(found));
        }
    }

    Class<? extends Annotation> binding() {
        return binding;
    }
}
