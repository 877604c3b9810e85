package org.commonplace.kit;

import java.util.ArrayList;
import java.util.List;

/** One JAX-RS application: its path, its own hooks and mappers, and the blueprints registered in it. */
public final class App {
    final String path;
    final List<Class<?>> parts = new ArrayList<>();
    final List<Registration> registrations = new ArrayList<>();

    final List<String> reserved = new ArrayList<>(List.of(StaticFiles.PATH));

    private App(String path) {
        this.path = UrlPaths.join(path);
    }

    /** Starts the definition of the application that has this {@code @ApplicationPath}. */
    public static App at(String path) {
        return new App(path);
    }

    /** Adds hooks, mappers and context values. Before hooks run in the order given. */
    public App add(Class<?>... classes) {
        parts.addAll(List.of(classes));
        return this;
    }

    /** Reserves paths that are handled outside JAX-RS. A route under one of them is rejected at start-up. */
    public App reserve(String... paths) {
        reserved.addAll(List.of(paths));
        return this;
    }

    public App register(Blueprint blueprint) {
        return register(Registration.of(blueprint));
    }

    public App register(Registration registration) {
        registrations.add(registration);
        return this;
    }
}
