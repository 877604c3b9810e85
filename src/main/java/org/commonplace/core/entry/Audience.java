package org.commonplace.core.entry;

import static org.commonplace.core.i18n.Message.msg;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.commonplace.annotation.ExtensionApi;
import org.commonplace.annotation.Internal;
import org.commonplace.core.Problems;
import org.commonplace.core.site.SitePolicy;

/**
 * Who may see an entry besides its author.
 *
 * @param groupIds the groups in ascending order; empty unless the visibility is {@code GROUPS}
 * @param chosen whether the author named this audience in the current request
 */
@ExtensionApi
public record Audience(Visibility visibility, List<Long> groupIds, boolean chosen) {
    public static final int MAX_GROUPS = 20;

    public Audience {
        groupIds = visibility == Visibility.GROUPS
                ? groupIds.stream().distinct().sorted().toList()
                : List.of();
    }

    public static Audience of(Visibility visibility) {
        return new Audience(visibility, List.of(), false);
    }

    /** Returns the audience of an entry whose author names none. */
    @Internal
    public static Audience defaultOf(SitePolicy policy) {
        return of(policy.defaultVisibility()
                .flatMap(Visibility::typed)
                .orElse(policy.isPrivate() ? Visibility.MEMBERS : Visibility.PUBLIC));
    }

    /**
     * Applies the fields that a request has sent. Groups alone imply the visibility {@code GROUPS}. New groups with a wider visibility are
     * refused, because the author may believe that only those groups can read the entry.
     */
    public Audience with(Optional<Visibility> sentVisibility, Optional<List<Long>> sentGroups, Problems problems) {
        Audience addressed = new Audience(Visibility.GROUPS, sentGroups.orElse(groupIds), true);
        boolean namesGroups = sentGroups.filter(ids -> !ids.isEmpty()).isPresent();
        Visibility next = sentVisibility.orElse(namesGroups ? Visibility.GROUPS : visibility);
        if (next == Visibility.GROUPS) {
            problems.check(!addressed.groupIds.isEmpty(), "group_ids", msg("Choose at least one group"))
                    .check(
                            addressed.groupIds.size() <= MAX_GROUPS,
                            "group_ids",
                            msg("An entry cannot be for more than {limit} groups", MAX_GROUPS));
        } else if (namesGroups && next != Visibility.PRIVATE && !addressed.groupIds.equals(groupIds)) {
            problems.add(
                    "group_ids",
                    msg("Groups are named, but the audience is not “Groups”. Change the audience, or name no group"));
        }
        return new Audience(next, addressed.groupIds, chosen || namesGroups || sentVisibility.isPresent());
    }

    /** Whether everyone who may read an entry with the other audience may also read it with this one. */
    public boolean includes(Audience other) {
        return other.visibility == Visibility.PRIVATE
                || switch (visibility) {
                    case PUBLIC -> true;
                    case MEMBERS -> other.visibility != Visibility.PUBLIC && other.visibility != Visibility.UNLISTED;
                    case UNLISTED, FOLLOWERS, GROUPS, PRIVATE ->
                        other.visibility == visibility && groupIds.containsAll(other.groupIds);
                };
    }

    /** Returns an audience with no reader who is not in both. It is private where no other audience can express that. */
    public Audience intersect(Audience other) {
        if (includes(other)) {
            return other;
        }
        return other.includes(this)
                ? this
                : visibility == Visibility.GROUPS ? retainGroups(other.groupIds::contains) : of(Visibility.PRIVATE);
    }

    public boolean hasSameReaders(Audience other) {
        return visibility == other.visibility && groupIds.equals(other.groupIds);
    }

    /** Keeps only the groups that pass the test. An audience that is left without groups is private. */
    public Audience retainGroups(Predicate<Long> keep) {
        List<Long> kept = groupIds.stream().filter(keep).toList();
        return new Audience(
                visibility == Visibility.GROUPS && kept.isEmpty() ? Visibility.PRIVATE : visibility, kept, chosen);
    }
}
