package org.commonplace.core.push;

import static java.util.Objects.requireNonNullElse;
import static org.commonplace.core.i18n.Message.msg;

import com.interaso.webpush.VapidKeys;
import com.interaso.webpush.WebPush;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.Tuple;
import jakarta.transaction.Transactional;
import java.net.URI;
import java.time.Clock;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.commonplace.core.Problems;
import org.commonplace.core.Refusal;
import org.commonplace.core.account.Credential;
import org.commonplace.core.account.User;
import org.commonplace.core.account.UserService;
import org.commonplace.core.crypto.Secrets;
import org.commonplace.core.fetch.FetchAddressPolicy;
import org.commonplace.core.fetch.GuardedHttpClient;
import org.commonplace.core.job.Jobs;
import org.commonplace.core.notification.NotificationsStored;
import org.commonplace.core.settings.AddressRange;
import org.commonplace.core.settings.Settings;
import org.commonplace.core.site.SiteProfileService;
import org.commonplace.core.store.Queries;
import org.commonplace.core.store.Select;

/** Adds and removes a member's push subscriptions, and queues a message to each when the member is notified. */
@ApplicationScoped
@Transactional
public class PushService {
    private static final int MAX_DEVICES = 20;
    private static final int AUTH_SECRET_BYTES = 16;
    private static final int PUBLIC_KEY_BYTES = 65;

    @PersistenceContext
    EntityManager em;

    @Inject
    UserService users;

    @Inject
    SiteProfileService site;

    @Inject
    Settings settings;

    @Inject
    Jobs jobs;

    @Inject
    Clock clock;

    /** Returns the key that a browser subscribes with, in Base64url. */
    public String publicKey() {
        return Secrets.encode(keys().getApplicationServerKey());
    }

    /** An address belongs to one device, so subscribing with it again replaces whoever had it. */
    public PushSubscription subscribe(Credential credential, String address, String publicKey, String authSecret) {
        PushSubscription subscription =
                new PushSubscription(credential, validEndpoint(address), publicKey, authSecret, clock.instant());
        new Problems()
                .check(
                        canEncryptFor(subscription, publicKey, authSecret),
                        "keys",
                        msg("The keys must be a P-256 public key and a secret of 16 bytes, in Base64url"))
                .refuseIfAny();
        User member = users.lock(credential.user());
        Queries.update(
                em,
                "delete from PushSubscription s where s.endpointHash = :hash",
                Map.of("hash", Secrets.hash(subscription.endpoint())));
        new Problems()
                .check(
                        list(member).size() < MAX_DEVICES,
                        "endpoint",
                        msg(
                                "You cannot get push messages on more than {limit} devices. Sign out of one first",
                                MAX_DEVICES))
                .refuseIfAny();
        em.persist(subscription);
        return subscription;
    }

    public List<PushSubscription> list(User member) {
        return selectActive()
                .where("e.credential.user.id = :member", Map.of("member", member.id()))
                .all();
    }

    public PushSubscription find(User member, long id) {
        return list(member).stream().filter(own -> own.id() == id).findFirst().orElseThrow(Refusal.Missing::new);
    }

    public void unsubscribe(User member, long id) {
        drop(find(member, id).id());
    }

    /** Ends the subscriptions of one session. */
    public void unsubscribeAll(Credential credential) {
        Queries.update(em, "delete from PushSubscription s where s.credential.id = :id", Map.of("id", credential.id()));
    }

    void onNotified(@Observes NotificationsStored stored) {
        Map<String, Object> values = new HashMap<>(Map.of("now", clock.instant()));
        String hql =
                "select n.id, s.id from Notification n, PushSubscription s join s.credential k where k.user.id = n.recipientId and k.expiresAt > :now and ("
                        + Queries.bind(stored.rows(), values) + ")";
        List<String> messages = Queries.create(em, hql, Tuple.class, values).getResultList().stream()
                .map(row -> row.get(0) + " " + row.get(1))
                .toList();
        if (!messages.isEmpty()) {
            jobs.addAll(PushMessageJob.TYPE, messages);
        }
    }

    Optional<PushSubscription> findActive(long id) {
        return selectActive().where("e.id = :id", Map.of("id", id)).first();
    }

    void drop(long id) {
        Queries.update(em, "delete from PushSubscription s where s.id = :id", Map.of("id", id));
    }

    /** Push services want a way to reach the sender, which must be an https or a mailto address. */
    WebPush sender() {
        URI url = settings.siteUrl();
        return new WebPush(
                url.getScheme().equals("https") ? url.toString() : "mailto:postmaster@" + url.getHost(), keys());
    }

    /** The pair is made when it is first needed, under a lock that all nodes share. */
    private VapidKeys keys() {
        if (em.find(PushKeys.class, PushKeys.ID) == null) {
            site.lock();
            if (em.find(PushKeys.class, PushKeys.ID) == null) {
                em.persist(new PushKeys(VapidKeys.generate()));
            }
        }
        return em.find(PushKeys.class, PushKeys.ID).toVapidKeys();
    }

    private Select<PushSubscription> selectActive() {
        return new Select<>(em, PushSubscription.class)
                .fetch("credential")
                .where("e.credential.expiresAt > :now", Map.of("now", clock.instant()));
    }

    /** A host name is checked when it is resolved, before each message. Plain HTTP is only for a host that the operator has allowed. */
    private String validEndpoint(String address) {
        FetchAddressPolicy policy = new FetchAddressPolicy(settings.fetchAllow());
        try {
            URI url = GuardedHttpClient.parse(address);
            String host = requireNonNullElse(url.getHost(), "").replaceAll("[\\[\\]]", "");
            boolean isPermitted = AddressRange.literal(host)
                    .map(literal -> policy.permits(host, literal))
                    .orElse(!host.isEmpty());
            if (address.startsWith("https://") ? isPermitted : address.startsWith("http://") && policy.lists(host)) {
                return url.toString();
            }
        } catch (Refusal.Invalid malformed) {
            throw invalidEndpoint();
        }
        throw invalidEndpoint();
    }

    private static Refusal invalidEndpoint() {
        return new Refusal.Invalid(
                "endpoint", msg("The address of a push subscription must be an https one on the internet"));
    }

    /** Only an attempt shows whether the key is a point on the curve. The library throws checked exceptions without declaring them. */
    private boolean canEncryptFor(PushSubscription subscription, String publicKey, String authSecret) {
        WebPush sender = sender();
        try {
            return PushSubscription.decode(publicKey).length == PUBLIC_KEY_BYTES
                    && PushSubscription.decode(authSecret).length == AUTH_SECRET_BYTES
                    && subscription.encrypt(sender, new byte[0]).length > 0;
        } catch (Exception invalid) {
            return false;
        }
    }
}
