package org.commonplace.blueprints.admin.model;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAdjusters;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.commonplace.core.account.User;
import org.commonplace.core.account.Viewer;
import org.commonplace.core.discussion.CommentService;
import org.commonplace.core.discussion.LikeService;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.VisibilityRule;
import org.commonplace.core.store.Select;
import org.commonplace.web.entry.Kinds;
import org.commonplace.web.json.JsonOutput;

/** Computes the dashboard's statistics. The counts apply the visibility rule, so they reveal nothing about private entries. */
@ApplicationScoped
@Transactional
public class StatisticsService {
    private static final int WEEKS = 12;

    @PersistenceContext
    EntityManager em;

    @Inject
    VisibilityRule rule;

    @Inject
    CommentService comments;

    @Inject
    LikeService likes;

    @Inject
    Kinds kinds;

    @Inject
    Clock clock;

    /** Holds the counts of one week, which starts on Monday at 00:00 UTC. */
    public record Week(Instant start, long signUps, long entries, long comments, long likes) {}

    public record Figures(
            long members, long entries, long comments, long likes, Map<String, Long> entriesByKind, List<Week> weeks)
            implements JsonOutput {}

    public Figures figuresFor(User admin) {
        Map<String, Long> byKind = new TreeMap<>(entriesReadableBy(admin).countBy("kind", String.class));
        kinds.names().forEach(kind -> byKind.putIfAbsent(kind, 0L));
        return new Figures(
                new Select<>(em, User.class).count(),
                byKind.values().stream().mapToLong(count -> count).sum(),
                comments.selectForEntries(entriesReadableBy(admin)).count(),
                likes.selectForEntries(entriesReadableBy(admin)).count(),
                byKind,
                weeks(admin));
    }

    /** Selects the published entries that the admin may read, including those of members whom the admin has blocked. */
    public Select<Entry> entriesReadableBy(User admin) {
        return rule.visibleTo(Viewer.of(admin), null).where("e.publishedAt <= :at", Map.of("at", clock.instant()));
    }

    private List<Week> weeks(User admin) {
        Instant first = startOfWeek(clock.instant()).minus(Duration.ofDays(7L * (WEEKS - 1)));
        Map<Instant, Long> signUps = countByWeek(new Select<>(em, User.class), "createdAt", first);
        Map<Instant, Long> published = countByWeek(entriesReadableBy(admin), "publishedAt", first);
        Map<Instant, Long> commented =
                countByWeek(comments.selectForEntries(entriesReadableBy(admin)), "createdAt", first);
        Map<Instant, Long> liked = countByWeek(likes.selectForEntries(entriesReadableBy(admin)), "createdAt", first);
        return Stream.iterate(first, start -> start.plus(Duration.ofDays(7)))
                .limit(WEEKS)
                .map(start -> new Week(
                        start,
                        signUps.getOrDefault(start, 0L),
                        published.getOrDefault(start, 0L),
                        commented.getOrDefault(start, 0L),
                        liked.getOrDefault(start, 0L)))
                .toList();
    }

    /** Groups the rows in Java, because the database would group them in the time zone of its connection. */
    private static Map<Instant, Long> countByWeek(Select<?> rows, String time, Instant first) {
        return rows.since(time, first).values(time, Instant.class).stream()
                .collect(groupingBy(StatisticsService::startOfWeek, counting()));
    }

    private static Instant startOfWeek(Instant time) {
        return time.atOffset(ZoneOffset.UTC)
                .truncatedTo(ChronoUnit.DAYS)
                .with(TemporalAdjusters.previousOrSame(DayOfWeek.MONDAY))
                .toInstant();
    }
}
