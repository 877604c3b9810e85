package org.commonplace.blueprints.notifications;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import org.commonplace.core.push.PushService;
import org.commonplace.core.push.PushSubscription;
import org.commonplace.web.ApiResource;
import org.commonplace.web.json.JsonOutput;
import org.commonplace.web.page.Form;
import org.commonplace.web.session.CsrfTokens;

/** Answers the script that turns push messages on and off for the browser that it runs in. */
@NotificationsBinding
@Path("/notifications/push")
@ApplicationScoped
public class PushDeviceResource extends ApiResource {
    @Inject
    PushService push;

    @Inject
    CsrfTokens csrf;

    /** {@code endpoints} are those that this session has subscribed with. */
    public record DeviceState(String publicKey, List<String> endpoints, String csrfToken) implements JsonOutput {}

    /** An empty endpoint turns the messages off. */
    public record DeviceForm(String endpoint, String p256dh, String auth) implements Form {}

    @GET
    public DeviceState device() {
        List<String> endpoints = push.list(current.user()).stream()
                .filter(own -> own.credential().id() == current.credential().id())
                .map(PushSubscription::endpoint)
                .toList();
        return new DeviceState(push.publicKey(), endpoints, csrf.token());
    }

    @POST
    public DeviceState saveDevice(DeviceForm form) {
        if (form.endpoint().isEmpty()) {
            push.unsubscribeAll(current.credential());
        } else {
            push.subscribe(current.credential(), form.endpoint(), form.p256dh(), form.auth());
        }
        return device();
    }
}
