package org.commonplace.kit.runtime;

import java.util.List;
import org.commonplace.kit.Catalog;
import org.commonplace.kit.RegistrationException;
import org.hibernate.boot.ResourceStreamLocator;
import org.hibernate.boot.spi.AdditionalMappingContributions;
import org.hibernate.boot.spi.AdditionalMappingContributor;
import org.hibernate.boot.spi.InFlightMetadataCollector;
import org.hibernate.boot.spi.MetadataBuildingContext;

/** Adds blueprints' entities to the persistence unit. Standard JPA would require an edit to {@code persistence.xml}. */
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
            return; // The factory gets the same exception next, and reports it more clearly than Hibernate.
        }
        entities.forEach(contributions::contributeEntity);
    }
}
