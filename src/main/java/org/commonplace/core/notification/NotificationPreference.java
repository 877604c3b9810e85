package org.commonplace.core.notification;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.commonplace.core.account.User;

/** A member's channels for one topic. If there is no row, the topic's default channels apply. */
@Entity
@Table(name = "notification_choices")
public class NotificationPreference {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    @Column(nullable = false)
    private long userId;

    @Enumerated(EnumType.STRING)
    private Topic topic;

    private boolean site;
    private boolean mail;

    protected NotificationPreference() {}

    NotificationPreference(User member, Topic topic, NotificationChannels channels) {
        this.userId = member.id();
        this.topic = topic;
        this.site = channels.site();
        this.mail = channels.mail();
    }

    long userId() {
        return userId;
    }

    Topic topic() {
        return topic;
    }

    NotificationChannels channels() {
        return new NotificationChannels(site, mail);
    }
}
