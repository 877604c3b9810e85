package org.commonplace.blueprints.imports;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import org.commonplace.core.imports.ActiveImporters;
import org.commonplace.core.imports.Importer;
import org.commonplace.kit.Parts;
import org.commonplace.kit.Registry;
import org.commonplace.web.feature.Features;

/** Looks up the importers that the registered blueprints list as parts. */
@ApplicationScoped
public class Importers implements ActiveImporters {
    @Inject
    Registry registry;

    @Inject
    Parts parts;

    @Inject
    Features features;

    @Override
    public List<Importer> all() {
        return registry.parts(Importer.class).stream()
                .filter(type -> !features.isHidden(type))
                .<Importer>map(parts::get)
                .toList();
    }
}
