package org.commonplace.core.digest;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.commonplace.core.Refusal;
import org.commonplace.core.account.AccountSignals;
import org.commonplace.core.account.User;
import org.commonplace.core.account.UserService;
import org.commonplace.core.account.Viewer;
import org.commonplace.core.cache.Changes;
import org.commonplace.core.cache.VersionedCache;
import org.commonplace.core.collection.GroupedEntryService;
import org.commonplace.core.crypto.Signer;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.job.Jobs;
import org.commonplace.core.mail.Mailer;
import org.commonplace.core.site.SitePolicyService;
import org.commonplace.core.site.SiteProfileService;
import org.commonplace.core.store.Condition;
import org.commonplace.core.store.Paging;
import org.commonplace.core.store.Select;

/** Manages digests. Every change locks the member's row, so that two nodes never act on the same digest. */
@ApplicationScoped
@Transactional
public class DigestService {
    /** The job that mails a digest that is due. Its subject is the member's id. */
    public static final String SCHEDULED_JOB = "mail.digest";

    /** The job that mails a digest that the member has asked for. */
    public static final String REQUESTED_JOB = "mail.digest_now";

    private static final String UNSUBSCRIBE = "unsubscribe digest";
    private static final int MAX_ENTRIES = 20;
    private static final Duration MAX_PERIOD = Duration.ofDays(31);

    /** An entry gets its time before its transaction commits, so a scheduled digest leaves the last moments to the next one. */
    private static final Duration COMMIT_MARGIN = Duration.ofMinutes(1);

    /** An import tells nobody, even of its recent entries. One that is published or added to afterwards is news again. */
    private static final String NOT_IMPORTED =
            "not exists (select i.id from ImportItem i where i.entryId = e.id and i.createdAt >= e.listedAt)";

    @PersistenceContext
    EntityManager em;

    @Inject
    UserService users;

    @Inject
    GroupedEntryService entries;

    @Inject
    SitePolicyService policies;

    @Inject
    SiteProfileService site;

    @Inject
    Mailer mailer;

    @Inject
    Jobs jobs;

    @Inject
    Signer signer;

    @Inject
    Clock clock;

    @Inject
    Changes changes;

    private final VersionedCache<Long, DigestFrequency> frequencies =
            new VersionedCache<>(5_000, (member, frequency) -> 1);

    /** It is cached like the member's account, because clients read the two together and often. */
    @Transactional(Transactional.TxType.SUPPORTS)
    public DigestFrequency frequencyOf(User member) {
        return frequencies.get(
                member.id(),
                changes.generalStamp(Changes.Reach.ACCESS),
                () -> Optional.ofNullable(em.find(DigestSubscription.class, member.id()))
                        .map(DigestSubscription::frequency)
                        .orElse(DigestFrequency.NEVER));
    }

    /** Applies the values that are present. A new time zone moves the next digest to that zone's morning. */
    public User change(User member, Optional<DigestFrequency> frequency, Optional<String> timeZone) {
        User locked = timeZone.map(zone -> users.changeTimeZone(member, zone)).orElseGet(() -> users.lock(member));
        DigestSubscription subscription = subscriptionOf(locked);
        subscription.schedule(frequency.orElse(subscription.frequency()), locked, clock.instant());
        changes.invalidate(Changes.Reach.ACCESS);
        return locked;
    }

    public void requestNow(User member) {
        mailer.requireAvailable();
        jobs.cancel(REQUESTED_JOB, member.id());
        jobs.add(REQUESTED_JOB, member.id());
    }

    /**
     * Returns the member's next digest unless it is empty, and marks its entries as sent. Marking comes before sending, so a crash in
     * between loses one digest and never repeats it.
     */
    @Transactional(Transactional.TxType.MANDATORY)
    public Optional<Digest> claim(long memberId, boolean requested) {
        return users.lockIfExists(memberId)
                .filter(reader -> reader.isEmailVerified() && !reader.isDisabled())
                .flatMap(reader -> {
                    DigestSubscription subscription = subscriptionOf(reader);
                    Optional<Digest> digest = requested || subscription.frequency() != DigestFrequency.NEVER
                            ? collect(
                                    reader,
                                    subscription,
                                    clock.instant().minus(requested ? Duration.ZERO : COMMIT_MARGIN))
                            : Optional.empty();
                    digest.ifPresent(found -> subscription.setSentThrough(found.through()));
                    return digest;
                });
    }

    /** Undoes a claim whose email was not accepted, so that the next attempt has the same entries. */
    public void release(Digest unsent) {
        users.lockIfExists(unsent.reader().id())
                .map(this::subscriptionOf)
                .filter(subscription -> subscription.sentThrough().equals(unsent.through()))
                .ifPresent(subscription -> subscription.setSentThrough(unsent.since()));
    }

    /** Returns a secret that lets its holder stop this member's digests, and do nothing else. */
    public String unsubscribeToken(User member) {
        return signer.appendSignature(UNSUBSCRIBE, String.valueOf(member.id()));
    }

    public void unsubscribe(String token) {
        long id = signer.verifyAndExtract(UNSUBSCRIBE, token)
                .map(Long::parseLong)
                .orElseThrow(() -> new Refusal.Malformed(
                        msg("This link is not valid. Sign in, and stop the digest in your settings")));
        users.lockIfExists(id)
                .ifPresent(member -> change(member, Optional.of(DigestFrequency.NEVER), Optional.empty()));
    }

    List<Long> membersDue() {
        return new Select<>(em, DigestSubscription.class)
                .where("e.dueAt <= :now", Map.of("now", clock.instant()))
                .values("id", Long.class);
    }

    void queueIfDue(long memberId) {
        users.lockIfExists(memberId).ifPresent(member -> {
            DigestSubscription subscription = subscriptionOf(member);
            if (subscription.isDue(clock.instant())) {
                subscription.schedule(subscription.frequency(), member, clock.instant());
                if (mailer.isAvailable()) {
                    jobs.add(SCHEDULED_JOB, memberId);
                }
            }
        });
    }

    void onMemberJoined(@Observes AccountSignals.MemberJoined joined) {
        if (policies.of(site.load()).isPrivate() && !joined.member().isDormant()) {
            subscriptionOf(joined.member()).schedule(DigestFrequency.WEEKLY, joined.member(), clock.instant());
        }
    }

    private Optional<Digest> collect(User reader, DigestSubscription subscription, Instant through) {
        Instant since = Collections.max(List.of(subscription.sentThrough(), through.minus(MAX_PERIOD)));
        Select<Entry> unsent = entries.listedWhere(
                Viewer.of(reader),
                new Condition(
                        "e.writerId <> :reader and e.listedAt > :since and e.listedAt <= :through and " + NOT_IMPORTED,
                        Map.of("reader", reader.id(), "since", since, "through", through)));
        List<Entry> newest = unsent.newestFirst(Paging.first(MAX_ENTRIES), "listedAt", GroupedEntryService::cursorOf)
                .items();
        return newest.isEmpty()
                ? Optional.empty()
                : Optional.of(new Digest(reader, since, through, newest, Math.max(newest.size(), unsent.count())));
    }

    private DigestSubscription subscriptionOf(User locked) {
        return Optional.ofNullable(em.find(DigestSubscription.class, locked.id()))
                .orElseGet(() -> {
                    DigestSubscription first = new DigestSubscription(locked, clock.instant());
                    em.persist(first);
                    return first;
                });
    }
}
