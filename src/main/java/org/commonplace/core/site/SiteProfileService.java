package org.commonplace.core.site;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.util.Optional;
import org.commonplace.core.Problems;
import org.commonplace.core.cache.Changes;
import org.commonplace.core.cache.VersionedCache;
import org.commonplace.core.settings.Settings;
import org.commonplace.core.settings.SignUpMode;
import org.commonplace.core.store.SqlFailures;
import org.commonplace.core.text.Markdown;
import org.commonplace.core.text.NameValidator;
import org.jspecify.annotations.Nullable;

/** Reads and changes the site's profile. */
@ApplicationScoped
public class SiteProfileService {
    /** How long the database is skipped after a failure, so that a page does not wait for a second timeout. */
    private static final long RETRY_DELAY_NANOS = Duration.ofMillis(500).toNanos();

    private static final int MAX_ABOUT_LENGTH = 20_000;

    @PersistenceContext
    EntityManager em;

    @Inject
    Settings settings;

    @Inject
    Event<SiteChanged> changed;

    @Inject
    Changes changes;

    private final VersionedCache<Long, SiteProfile> cache = new VersionedCache<>(1, (id, profile) -> 1);
    private volatile long failedAt = System.nanoTime() - RETRY_DELAY_NANOS;
    private volatile SiteProfile lastKnown = new SiteProfile();

    /** Returns the profile for display. It works while the database is down, because the error page needs the site's name. */
    public SiteProfile cached() {
        if (hasJustFailed()) {
            return fallback();
        }
        Optional<SiteProfile> profile =
                SqlFailures.unlessDown(() -> cache.get(SiteProfile.ID, changes.stampOfOlderEntries(), this::load));
        profile.ifPresentOrElse(read -> lastKnown = read, () -> failedAt = System.nanoTime());
        return profile.orElseGet(this::fallback);
    }

    /** Whether the database was down a moment ago, so that a page should not ask it for anything that it can do without. */
    public boolean hasJustFailed() {
        return System.nanoTime() - failedAt < RETRY_DELAY_NANOS;
    }

    /** Invalidates cached pages, because the last known profile may be stale and a page that shows it must not be cached. */
    private SiteProfile fallback() {
        changes.note(Changes.Reach.PAGES);
        return lastKnown;
    }

    public SiteProfile load() {
        return em.find(SiteProfile.class, SiteProfile.ID);
    }

    public SignUpMode signUpMode(SiteProfile profile) {
        return profile.signUp().orElse(settings.signUp());
    }

    /** If the mode is null, the operator's sign-up setting applies. */
    @Transactional
    public SiteProfile change(String name, String about, @Nullable SignUpMode signUp) {
        Problems problems = new Problems();
        String line = NameValidator.check(name, 60, problems);
        problems.checkLength(
                        about,
                        MAX_ABOUT_LENGTH,
                        "about",
                        msg("About text cannot be longer than {limit} characters", MAX_ABOUT_LENGTH))
                .refuseIfAny();
        SiteProfile profile = lock();
        profile.change(line, about.strip(), Markdown.render(about).html(), signUp);
        changed.fire(new SiteChanged(profile));
        return profile;
    }

    @Transactional
    public void changeLanguage(String tag) {
        SiteProfile profile = lock();
        profile.setLanguage(tag);
        changed.fire(new SiteChanged(profile));
    }

    /** Replaces the stored HTML of the about text with what the present rules make of it. */
    @Transactional
    public void renderAgain() {
        SiteProfile profile = lock();
        profile.change(
                profile.name(),
                profile.about(),
                Markdown.render(profile.about()).html(),
                profile.signUp().orElse(null));
        changed.fire(new SiteChanged(profile));
    }

    /** Locks the profile's row. Changes to the set of admins also take this lock, so that they run one at a time. */
    @Transactional(Transactional.TxType.MANDATORY)
    public SiteProfile lock() {
        return em.find(SiteProfile.class, SiteProfile.ID, LockModeType.PESSIMISTIC_WRITE);
    }
}
