package org.commonplace.web.entry;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import org.commonplace.core.backup.schedule.BackupUrls;
import org.commonplace.core.discussion.Comment;
import org.commonplace.core.membership.AccountUrls;
import org.commonplace.core.notification.Notification;
import org.commonplace.core.notification.NotificationUrls;
import org.commonplace.core.notification.Topic;
import org.commonplace.core.settings.Settings;
import org.commonplace.kit.BaseUrl;
import org.commonplace.kit.Link;
import org.commonplace.kit.Linker;
import org.commonplace.kit.Registry;

/** Builds the links in emails and notifications. Emails use the public URL, never the request's host, which anyone can forge. */
@ApplicationScoped
public class NotificationLinkBuilder implements AccountUrls, BackupUrls, NotificationUrls {
    @Inject
    Registry registry;

    @Inject
    Settings settings;

    @Inject
    Kinds kinds;

    private Linker links;

    @PostConstruct
    void start() {
        links = registry.from(BaseUrl.of(settings.siteUrl()));
    }

    @Override
    public String reset(String secret) {
        return links.to("auth.reset").query("token", secret).absolute();
    }

    @Override
    public String verification(String secret) {
        return links.to("auth.verification").query("token", secret).absolute();
    }

    @Override
    public String invite(String secret) {
        return links.to("auth.register").query("invite", secret).absolute();
    }

    @Override
    public String signIn(String secret, String next) {
        return links.to("auth.signInLink")
                .query("token", secret)
                .query("next", next)
                .absolute();
    }

    @Override
    public String security() {
        return links.to("auth.security.overview").absolute();
    }

    @Override
    public String backups() {
        return links.to("admin.backups").absolute();
    }

    @Override
    public String preferences() {
        return links.to("auth.notifications").absolute();
    }

    @Override
    public String subjectOf(Notification notification) {
        return subjectOf(notification, links).absolute();
    }

    public Link subjectOf(Notification notification, Linker links) {
        return notification
                .comment()
                .map(comment -> of(comment, links))
                .or(() -> notification.entry().map(entry -> kinds.link(entry, links)))
                .orElseGet(() -> notification.topic() == Topic.FOLLOW
                        ? links.to("main.followers")
                        : links.to("main.profile", notification.actor().username()));
    }

    public static Link of(Comment comment, Linker links) {
        return links.to("main.comment", comment.entry().id(), comment.id())
                .query("key", comment.entry().key());
    }
}
