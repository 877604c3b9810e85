package org.commonplace.blueprints.editor;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.commonplace.core.account.User;
import org.commonplace.core.account.Viewer;
import org.commonplace.core.entry.Entries;
import org.commonplace.core.entry.EntryFilter;
import org.commonplace.core.store.Queries;
import org.commonplace.core.text.TagNames;
import org.commonplace.core.text.Texts;
import org.commonplace.web.entry.Suggestions;

/** Finds the members and tags that begin with what has been typed after {@code @} or {@code #}. */
@ApplicationScoped
public class SuggestionService {
    private static final int MAX_LENGTH = 64;

    /** A whole user name comes first, and then those whom the writer follows. */
    private static final String MEMBERS = """
            select e from User e where e.disabled = false and e.id <> :self
            and (e.usernameKey like :key escape '!' or e.displayName ilike :name escape '!' or e.displayName ilike :laterName escape '!')
            and e.id not in (select b.blocked.id from Block b where b.blockerId = :self)
            order by case when e.usernameKey = :whole then 0 else 1 end,
            (select count(*) from Follow f where f.follower.id = :self and f.followed.id = e.id) desc, e.usernameKey""";

    @PersistenceContext
    EntityManager em;

    @Inject
    Entries entries;

    Suggestions members(User writer, String typed) {
        String start = Texts.excerpt(typed, MAX_LENGTH);
        Map<String, Object> values = Map.of(
                "self",
                writer.id(),
                "whole",
                start.toLowerCase(Locale.ROOT),
                "key",
                beginning(start.toLowerCase(Locale.ROOT)),
                "name",
                beginning(start),
                "laterName",
                "% " + beginning(start));
        return new Suggestions(
                Queries.create(em, MEMBERS, User.class, values).setMaxResults(Suggestions.MAX).getResultList().stream()
                        .map(member ->
                                new Suggestions.Suggestion(member.username(), member.name(), "@" + member.username()))
                        .toList());
    }

    /** Counts only the entries that the writer can see. Before a letter is typed it counts their own, which are few. */
    Suggestions tags(User writer, String typed) {
        String start = TagNames.normalise(Texts.excerpt(typed, MAX_LENGTH));
        Map<String, Object> values = new HashMap<>(Map.of("start", beginning(start)));
        String listed = Queries.bind(
                entries.listed(
                                Viewer.of(writer),
                                start.isEmpty() ? EntryFilter.PUBLISHED.by(writer) : EntryFilter.PUBLISHED)
                        .includes("x.id"),
                values);
        String hql = "select t from Entry x join x.tags t where t like :start escape '!' and " + listed
                + " group by t order by count(*) desc, t";
        return new Suggestions(
                Queries.create(em, hql, String.class, values).setMaxResults(Suggestions.MAX).getResultList().stream()
                        .map(tag -> new Suggestions.Suggestion(tag, "#" + tag, ""))
                        .toList());
    }

    private static String beginning(String text) {
        return text.replaceAll("[!%_]", "!$0") + "%";
    }
}
