package org.commonplace.kit;

import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A registered blueprint in its place in the tree. The root of each tree is the application itself, with no name. */
public final class Mount {
    private final App app;
    private final List<Registration> registrationChain;
    private final String name;
    private final String prefix;
    private final String subdomain;
    private final Map<String, String> defaults = new HashMap<>();

    Mount(App app, List<Registration> registrationChain) {
        this.app = app;
        this.registrationChain = List.copyOf(registrationChain);
        name = registrationChain.stream().map(Registration::name).collect(joining("."));
        prefix = app.path + registrationChain.stream().map(Registration::prefix).collect(joining());
        subdomain = registrationChain.stream()
                .map(Registration::subdomain)
                .filter(label -> !label.isEmpty())
                .reduce((parent, child) -> child + "." + parent)
                .orElse("");
        registrationChain.forEach(registration -> defaults.putAll(registration.defaults()));
    }

    /** The dotted name, such as {@code api.v2.blog}. */
    public String name() {
        return name;
    }

    /** The path, below the context path, at which the blueprint is mounted. */
    public String prefix() {
        return prefix;
    }

    /** Returns the subdomain, which is empty for the site's main host. */
    public String subdomain() {
        return subdomain;
    }

    public Blueprint blueprint() {
        if (registrationChain.isEmpty()) {
            throw new IllegalStateException("This request is outside every blueprint");
        }
        return registrationChain.get(registrationChain.size() - 1).blueprint();
    }

    /** Returns the value of this type that is attached to the blueprint, or else to its nearest parent that has one. */
    public <T> T parameter(Class<T> type) {
        return registrationChain.stream()
                .flatMap(registration -> registration.blueprint().values(type).stream())
                .reduce((parent, child) -> child)
                .orElseThrow(() -> new IllegalStateException(
                        "Blueprint '%s' has no %s. Attach one with with().".formatted(name, type.getSimpleName())));
    }

    /** The dotted name that it would have if no registration renamed it. */
    String declaredName() {
        return registrationChain.stream()
                .map(registration -> registration.blueprint().name())
                .collect(joining("."));
    }

    Mount child(Registration registration) {
        return new Mount(
                app,
                Stream.concat(registrationChain.stream(), Stream.of(registration))
                        .toList());
    }

    App app() {
        return app;
    }

    List<Registration> registrationChain() {
        return registrationChain;
    }

    Map<String, String> defaults() {
        return defaults;
    }
}
