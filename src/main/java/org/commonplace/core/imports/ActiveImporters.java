package org.commonplace.core.imports;

import java.util.List;
import java.util.Optional;

/** The importers of the blueprints that are switched on and not hidden. */
public interface ActiveImporters {
    List<Importer> all();

    default Optional<Importer> named(String name) {
        return all().stream().filter(importer -> importer.name().equals(name)).findFirst();
    }
}
