package org.commonplace.core.site;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.util.Optional;
import org.commonplace.core.cache.Changes;
import org.commonplace.core.cache.VersionedCache;
import org.commonplace.core.settings.Privacy;

/** Reads the site's policy. */
@ApplicationScoped
public class SitePolicyService {
    @PersistenceContext
    EntityManager em;

    @Inject
    SiteProfileService profiles;

    @Inject
    Optional<Privacy> setting;

    @Inject
    Changes changes;

    @Inject
    Event<SiteChanged> changed;

    private final VersionedCache<Long, SitePolicy> cache = new VersionedCache<>(1, (id, policy) -> 1);

    /** Fails while the database is down and nothing valid is cached, because the last known policy may be wider than today's. */
    public SitePolicy current() {
        return cache.get(SiteProfile.ID, changes.stamp(Changes.Reach.SITE), () -> of(readCommitted()));
    }

    public SitePolicy of(SiteProfile profile) {
        return new SitePolicy(
                chosenPrivacy(profile).orElse(Privacy.OPEN),
                profile.defaultVisibility(),
                profile.hiddenBlueprints(),
                profile.adminsNeedTotp());
    }

    /** Closes a site that is being set up, so that it is not open between the first account and the admin's choice. */
    @Transactional(Transactional.TxType.MANDATORY)
    public void makePrivateUnlessChosen() {
        SiteProfile profile = profiles.lock();
        if (chosenPrivacy(profile).isEmpty()) {
            profile.setPrivacy(Privacy.PRIVATE);
            changed.fire(new SiteChanged(profile));
        }
    }

    /** Stores the operator's setting at start-up, so that a private site does not open when it is started or restored without it. */
    @Transactional
    public void rememberSetting() {
        SiteProfile profile = profiles.load();
        setting.filter(privacy -> !profile.privacySetting().equals(setting)).ifPresent(privacy -> {
            profile.setPrivacySetting(privacy);
            changes.invalidate(Changes.Reach.SITE);
        });
    }

    /** Reads columns and not the entity, because the caller's transaction may hold a copy from before the last change, which would then be cached. */
    private SiteProfile readCommitted() {
        return em.createQuery(
                        "select new " + SiteProfile.class.getName()
                                + "(p.privacy, p.privacySetting, p.defaultVisibility, p.hiddenBlueprints, p.adminsNeedTotp) from SiteProfile p",
                        SiteProfile.class)
                .getSingleResult();
    }

    private Optional<Privacy> chosenPrivacy(SiteProfile profile) {
        return profile.privacy().or(() -> setting).or(profile::privacySetting);
    }
}
