package org.commonplace.blueprints.recipes.meals;

import static org.commonplace.core.i18n.Message.msg;

import java.time.Clock;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.commonplace.blueprints.recipes.model.Owner;
import org.commonplace.blueprints.recipes.model.TypedNumber;
import org.commonplace.core.Problems;
import org.commonplace.core.account.User;
import org.commonplace.core.i18n.Formats;

/**
 * Selects the meals of some days, both included.
 *
 * @param owner the one plan that is wanted, or empty for the member's own and those of all their groups
 */
public record MealFilter(LocalDate from, LocalDate to, Optional<Owner> owner) {
    /** The value of {@code group_id} that selects the member's own plan. */
    public static final String OWN = "none";

    private static final int MAX_DAYS = 366;

    /** Without {@code from} it starts on this week's Monday, and without {@code to} it has seven days. */
    public static MealFilter parse(User member, Clock clock, String from, String to, String groupId) {
        LocalDate first =
                from.isEmpty() ? MealDates.today(member, clock).with(DayOfWeek.MONDAY) : MealDates.parse(from, "from");
        LocalDate last = to.isEmpty() ? first.plusDays(6) : MealDates.parse(to, "to");
        new Problems()
                .check(!last.isBefore(first), "to", msg("The last day cannot be before the first"))
                .check(
                        last.isBefore(first.plusDays(MAX_DAYS)),
                        "to",
                        msg("Ask for at most {limit} days at once", MAX_DAYS))
                .refuseIfAny();
        return new MealFilter(first, last, parseOwner(member, groupId));
    }

    /** Selects the reader's week that has this date, or else this week. */
    public static MealFilter week(User member, Clock clock, Formats formats, String date, String groupId) {
        LocalDate first =
                formats.startOfWeek(date.isEmpty() ? MealDates.today(member, clock) : MealDates.parse(date, "week"));
        return new MealFilter(first, first.plusDays(6), parseOwner(member, groupId));
    }

    private static Optional<Owner> parseOwner(User member, String groupId) {
        return groupId.isEmpty()
                ? Optional.empty()
                : Optional.of(Owner.of(member, groupId.equals(OWN) ? Optional.empty() : TypedNumber.groupId(groupId)));
    }

    public Optional<Long> groupId() {
        return owner.map(Owner::groupId);
    }

    /** Returns the value of {@code group_id} that selects the same plans. */
    public String plan() {
        return owner.isEmpty() ? "" : groupId().map(String::valueOf).orElse(OWN);
    }

    public List<LocalDate> days() {
        return from.datesUntil(to.plusDays(1)).toList();
    }
}
