package org.commonplace.blueprints.notifications;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.List;
import org.commonplace.core.push.PushService;
import org.commonplace.core.push.PushSubscription;
import org.commonplace.web.ApiResource;
import org.commonplace.web.json.JsonInput;
import org.commonplace.web.json.JsonOutput;
import org.commonplace.web.json.Operation;

@NotificationsBinding
@Path("/v2/push-subscriptions")
@ApplicationScoped
public class PushSubscriptionsResource extends ApiResource {
    @Inject
    PushService push;

    public record SubscriptionKeys(String p256dh, String auth) {}

    /** It has the fields of a browser's {@code PushSubscription}. */
    public record NewSubscription(String endpoint, SubscriptionKeys keys) implements JsonInput {}

    /** {@code device} is the name of the session or token that made it. */
    public record SubscriptionJson(long id, String endpoint, String device, Instant createdAt) implements JsonOutput {
        static SubscriptionJson of(PushSubscription subscription) {
            return new SubscriptionJson(
                    subscription.id(),
                    subscription.endpoint(),
                    subscription.credential().label(),
                    subscription.createdAt());
        }
    }

    public record SubscriptionList(String publicKey, List<SubscriptionJson> subscriptions) implements JsonOutput {}

    @GET
    @Operation("List your devices that get push messages, with the key to subscribe with")
    public SubscriptionList subscriptions() {
        return new SubscriptionList(
                push.publicKey(),
                push.list(current.user()).stream().map(SubscriptionJson::of).toList());
    }

    @POST
    @Operation(
            value = "Get push messages on a device, for as long as this token lasts",
            status = 201,
            returns = SubscriptionJson.class)
    public Response subscribe(NewSubscription sent) {
        PushSubscription added = push.subscribe(
                current.credential(),
                sent.endpoint(),
                sent.keys().p256dh(),
                sent.keys().auth());
        return links.to(".subscription", added.id())
                .created(SubscriptionJson.of(added))
                .build();
    }

    @GET
    @Path("{id}")
    @Operation("Read one of your subscriptions")
    public SubscriptionJson subscription(@PathParam("id") long id) {
        return SubscriptionJson.of(push.find(current.user(), id));
    }

    @DELETE
    @Path("{id}")
    @Operation(value = "Stop push messages to a device", status = 204)
    public void unsubscribe(@PathParam("id") long id) {
        push.unsubscribe(current.user(), id);
    }
}
