package org.commonplace.kit;

import java.util.List;

/** Describes one top-level blueprint. List implementations in {@code META-INF/services} for the factory to find. */
public interface BlueprintDescriptor {

    Blueprint describe();

    /** Says where the blueprint is mounted. By default it is mounted once, under its own name. */
    default List<Registration> registrations() {
        return List.of(Registration.of(describe()));
    }
}
