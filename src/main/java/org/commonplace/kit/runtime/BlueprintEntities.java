package org.commonplace.kit.runtime;

import java.util.List;
import org.commonplace.kit.Catalog;
import org.commonplace.kit.RegistrationException;
import org.hibernate.boot.ResourceStreamLocator;
import org.hibernate.boot.spi.AdditionalMappingContributions;
import org.hibernate.boot.spi.AdditionalMappingContributor;
import org.hibernate.boot.spi.InFlightMetadataCollector;
import org.hibernate.boot.spi.MetadataBuildingContext;

/** Adds the entities of blueprints in other jars to the persistence unit, which JPA has no way to do unedited. */
public final class BlueprintEntities implements AdditionalMappingContributor {

    @Override
    public void contribute(
            AdditionalMappingContributions contributions,
            InFlightMetadataCollector found,
            ResourceStreamLocator resources,
            MetadataBuildingContext context) {
        List<Class<?>> entities;
        try {
            entities = Catalog.load().entities();
        } catch (RegistrationException e) {
            return; // The factory meets the same fault next, and can report it more clearly than Hibernate.
        }
        entities.stream()
                .filter(entity -> found.getEntityBinding(entity.getName()) == null)
                .forEach(contributions::contributeEntity);
    }
}
