package org.commonplace.blueprints.events.model;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Optional;
import org.commonplace.blueprints.events.schedule.TimeSpan;
import org.commonplace.core.account.User;
import org.jspecify.annotations.Nullable;

/** A member's answer for one date of an event or, without a date, for all dates for which they have given none. */
@Entity
@Table(name = "event_replies")
public class EventReply {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    @Column(nullable = false)
    private long eventId;

    @ManyToOne(optional = false)
    private User user;

    private @Nullable LocalDate occurrence;

    @Enumerated(EnumType.STRING)
    private Answer answer;

    /** Orders the replies to an event. Unlike a time, it does not depend on the clocks of several nodes. */
    private long turn;

    private Instant answeredAt;

    /** An answer for all dates that has been replaced stays for the dates that were over by then. */
    private @Nullable Instant replacedAt;

    protected EventReply() {}

    EventReply(long eventId, User user, Optional<LocalDate> occurrence, Answer answer, long turn, Instant answeredAt) {
        this.eventId = eventId;
        this.user = user;
        this.occurrence = occurrence.orElse(null);
        this.answer = answer;
        this.turn = turn;
        this.answeredAt = answeredAt;
    }

    public long eventId() {
        return eventId;
    }

    public User user() {
        return user;
    }

    public Optional<LocalDate> occurrence() {
        return Optional.ofNullable(occurrence);
    }

    public Answer answer() {
        return answer;
    }

    long turn() {
        return turn;
    }

    public Instant answeredAt() {
        return answeredAt;
    }

    boolean isReplaced() {
        return replacedAt != null;
    }

    void markReplaced(Instant time) {
        replacedAt = time;
    }

    /** Whether it is an answer for all dates that was in force when this date ended, or still is. */
    boolean coversDateOfSeries(TimeSpan time) {
        return occurrence == null && !time.isOver(answeredAt) && (replacedAt == null || time.isOver(replacedAt));
    }
}
