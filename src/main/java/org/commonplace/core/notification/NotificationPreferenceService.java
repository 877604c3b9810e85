package org.commonplace.core.notification;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import org.commonplace.core.account.User;
import org.commonplace.core.account.UserService;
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

    /** Returns the author's followers who have turned on notifications of new entries. These are off by default. */
    List<User> subscribersOf(User author) {
        return new Select<>(em, User.class)
                .where("""
                        e.id in (select f.follower.id from Follow f join NotificationPreference c on c.userId = f.follower.id
                        where f.followed.id = :author and c.topic = :topic and (c.site = true or c.mail = true))""", Map.of("author", author.id(), "topic", Topic.PUBLICATION))
                .all();
    }
}
