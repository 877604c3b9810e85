package org.commonplace.core.site;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicReference;
import org.commonplace.core.Problems;
import org.commonplace.core.backup.SiteRestored;
import org.commonplace.core.settings.Settings;
import org.commonplace.core.settings.SignUpMode;
import org.commonplace.core.store.SqlFailures;
import org.commonplace.core.text.Markdown;
import org.commonplace.core.text.Texts;
import org.jspecify.annotations.Nullable;

/** Reads and changes the site's profile. */
@ApplicationScoped
public class SiteProfiles {
    /** How long another node's change can take to show in pages. */
    private static final long FRESH_NANOS = Duration.ofSeconds(2).toNanos();

    private static final int ABOUT_LENGTH = 20_000;

    @PersistenceContext
    EntityManager em;

    @Inject
    Settings settings;

    @Inject
    Event<SiteChanged> changed;

    private record Copy(SiteProfile profile, long readAt) {}

    private final AtomicReference<Copy> copy =
            new AtomicReference<>(new Copy(new SiteProfile(), System.nanoTime() - FRESH_NANOS));

    /** For showing. It answers while the database is away, because the page that says so needs the site's name. */
    public SiteProfile recent() {
        Copy known = requireNonNull(copy.get());
        if (System.nanoTime() - known.readAt() >= FRESH_NANOS) {
            Copy renewed = new Copy(known.profile(), System.nanoTime());
            // One request asks, and the others go on with what is known.
            if (copy.compareAndSet(known, renewed)) {
                SqlFailures.unlessDown(this::stored)
                        .ifPresent(profile -> copy.compareAndSet(renewed, new Copy(profile, System.nanoTime())));
            }
        }
        return requireNonNull(copy.get()).profile();
    }

    public SiteProfile stored() {
        return em.find(SiteProfile.class, SiteProfile.ID);
    }

    public SignUpMode signUp(SiteProfile profile) {
        return profile.signUp().orElse(settings.signUp());
    }

    /** A null mode leaves sign-up to the operator's setting. */
    @Transactional
    public SiteProfile change(String name, String about, @Nullable SignUpMode signUp) {
        String line = Texts.oneLine(name);
        new Problems()
                .check(!Texts.looksEmpty(line), "name", "Name cannot be empty")
                .checkLength(line, 60, "name", "Name")
                .checkLength(about, ABOUT_LENGTH, "about", "About text")
                .refuseIfAny();
        SiteProfile profile = locked();
        profile.change(line, about.strip(), Markdown.render(about).html(), signUp);
        changed.fire(new SiteChanged(profile));
        return profile;
    }

    /** Also what changes to the set of admins queue on. */
    @Transactional(Transactional.TxType.MANDATORY)
    public SiteProfile locked() {
        return em.find(SiteProfile.class, SiteProfile.ID, LockModeType.PESSIMISTIC_WRITE);
    }

    void committed(@Observes(during = TransactionPhase.AFTER_SUCCESS) SiteChanged change) {
        copy.set(new Copy(change.profile(), System.nanoTime()));
    }

    void restored(@Observes SiteRestored signal) {
        copy.set(new Copy(stored(), System.nanoTime()));
    }
}
