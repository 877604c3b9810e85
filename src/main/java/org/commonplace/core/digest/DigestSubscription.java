package org.commonplace.core.digest;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.List;
import org.commonplace.core.account.User;
import org.jspecify.annotations.Nullable;

/** A member's choice of digest, and how far their digests have got. It has the member's id. */
@Entity
@Table(name = "digest_subscriptions")
public class DigestSubscription {
    /** How far back the first digest of a long-standing member goes. */
    private static final Duration FIRST_PERIOD = Duration.ofDays(7);

    @Id
    private long id;

    @Enumerated(EnumType.STRING)
    private DigestFrequency frequency = DigestFrequency.NEVER;

    private @Nullable Instant dueAt;

    /** No later digest has an entry that was published at or before this time. */
    private Instant sentThrough;

    protected DigestSubscription() {}

    DigestSubscription(User member, Instant now) {
        id = member.id();
        sentThrough = Collections.max(List.of(member.createdAt(), now.minus(FIRST_PERIOD)));
    }

    void schedule(DigestFrequency chosen, User member, Instant now) {
        frequency = chosen;
        dueAt = chosen.nextAfter(now, member.timeZone().orElse(ZoneOffset.UTC)).orElse(null);
    }

    boolean isDue(Instant now) {
        return dueAt != null && !dueAt.isAfter(now);
    }

    DigestFrequency frequency() {
        return frequency;
    }

    Instant sentThrough() {
        return sentThrough;
    }

    void setSentThrough(Instant time) {
        sentThrough = time;
    }
}
