package org.commonplace.kit;

import java.util.List;

/** Supplies several blueprints at once. Like a {@link BlueprintDescriptor}, it is found through a file in {@code META-INF/services}. */
public interface BlueprintProvider {
    List<BlueprintDescriptor> blueprints();
}
