package org.commonplace.core.notification;

import static java.util.stream.Collectors.toMap;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.commonplace.core.account.AccountSignals;
import org.commonplace.core.account.User;
import org.commonplace.core.account.UserService;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.site.SitePolicyService;
import org.commonplace.core.site.SiteProfileService;
import org.commonplace.core.store.Condition;
import org.commonplace.core.store.Queries;
import org.commonplace.core.store.Select;

/** Reads and updates each member's notification preferences. */
@ApplicationScoped
@Transactional
public class NotificationPreferenceService {
    @PersistenceContext
    EntityManager em;

    @Inject
    UserService users;

    @Inject
    SitePolicyService policies;

    @Inject
    SiteProfileService site;

    /** Returns the member's channels for every topic, in topic order, with defaults where they have chosen none. */
    public Map<Topic, NotificationChannels> of(User member) {
        Map<Topic, NotificationChannels> all = new EnumMap<>(Topic.class);
        EnumSet.allOf(Topic.class).forEach(topic -> all.put(topic, topic.defaultChannels()));
        new Select<>(em, NotificationPreference.class)
                .where("e.userId = :member", Map.of("member", member.id()))
                .all()
                .forEach(choice -> all.put(choice.topic(), choice.channels()));
        return all;
    }

    /** Updates only the topics that are in the map. */
    public void change(User member, Map<Topic, NotificationChannels> chosen) {
        users.lock(member);
        Queries.update(
                em,
                "delete from NotificationPreference c where c.userId = :member and c.topic in :topics",
                Map.of("member", member.id(), "topics", chosen.keySet()));
        chosen.forEach((topic, channels) -> em.persist(new NotificationPreference(member, topic, channels)));
    }

    /** Returns each of these members' channels for one topic. */
    Function<User, NotificationChannels> of(List<User> members, Topic topic) {
        Map<Long, NotificationChannels> chosen = new Select<>(em, NotificationPreference.class)
                        .where(
                                "e.topic = :topic and e.userId in :ids",
                                Map.of(
                                        "topic",
                                        topic,
                                        "ids",
                                        members.stream().map(User::id).toList()))
                        .all()
                        .stream()
                        .collect(toMap(NotificationPreference::userId, NotificationPreference::channels));
        return member -> chosen.getOrDefault(member.id(), topic.defaultChannels());
    }

    /**
     * Returns the ids of the members who want to hear of this entry, in ascending order after the given one. On a private site that can be
     * anyone. On an open one it is the author's followers and the members of the entry's groups.
     */
    List<Long> subscribersOf(Entry entry, long after, int limit) {
        Map<String, Object> values = new HashMap<>(Map.of("topic", Topic.PUBLICATION, "after", after));
        String related = policies.current().isPrivate()
                ? "1 = 1"
                : Queries.bind(
                        new Condition("""
                c.userId in (select f.follower.id from Follow f where f.followed.id = :author)
                or c.userId in (select m.user.id from GroupMember m, EntryGroup g where g.entryId = :entry and m.groupId = g.groupId)""", Map.of("author", entry.author().id(), "entry", entry.id())), values);
        return Queries.create(
                        em,
                        "select c.userId from NotificationPreference c where c.topic = :topic and (c.site = true or c.mail = true)"
                                + " and c.userId > :after and (" + related + ") order by c.userId",
                        Long.class,
                        values)
                .setMaxResults(limit)
                .getResultList();
    }

    /** The choice is stored and not made a default, so that those who joined an open site, or an earlier release, keep what they had. */
    void onMemberJoined(@Observes AccountSignals.MemberJoined joined) {
        if (policies.of(site.load()).isPrivate()) {
            em.persist(new NotificationPreference(
                    joined.member(), Topic.PUBLICATION, new NotificationChannels(true, false)));
        }
    }
}
