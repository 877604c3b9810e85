package org.commonplace.core.push;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.interaso.webpush.WebPush;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.json.Json;
import java.io.OutputStream;
import java.time.Clock;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.commonplace.core.Refusal;
import org.commonplace.core.fetch.FetchAddressPolicy;
import org.commonplace.core.fetch.GuardedHttpClient;
import org.commonplace.core.i18n.Translator;
import org.commonplace.core.job.JobHandler;
import org.commonplace.core.job.JobLane;
import org.commonplace.core.notification.Notification;
import org.commonplace.core.notification.NotificationService;
import org.commonplace.core.notification.NotificationUrls;
import org.commonplace.core.settings.Settings;
import org.commonplace.core.site.LanguageService;
import org.commonplace.core.store.TransactionRunner;
import org.commonplace.core.text.Texts;
import org.commonplace.core.tls.OutgoingTls;

/** Sends one notification to one device, if the member may still see it and has not read it when the job runs. */
@ApplicationScoped
public class PushMessageJob implements JobHandler {
    static final String TYPE = "push.notification";

    /** It is short, because a member chooses the address, and other push messages wait for this one. */
    private static final Duration TIMEOUT = Duration.ofSeconds(5);

    private static final Duration MAX_RETRY_TIME = Duration.ofMinutes(15);
    private static final Duration TIME_TO_LIVE = Duration.ofDays(1);
    private static final int MAX_REPLY_BYTES = 64 * 1024;

    /** Even at six bytes for each character, the texts then fit into the 4 KB that every push service takes. */
    private static final int MAX_TEXT_LENGTH = 160;

    /** The subscription has expired, or was made with another key. */
    private static final Set<Integer> GONE = Set.of(403, 404, 410);

    @Inject
    PushService push;

    @Inject
    NotificationService notifications;

    @Inject
    NotificationUrls urls;

    @Inject
    LanguageService languages;

    @Inject
    Translator translator;

    @Inject
    Settings settings;

    @Inject
    OutgoingTls tls;

    @Inject
    TransactionRunner transactions;

    @Inject
    Clock clock;

    private record Request(PushSubscription device, WebPush sender, String message, boolean isLastAttempt) {}

    @Override
    public String type() {
        return TYPE;
    }

    @Override
    public JobLane lane() {
        return JobLane.UNRELIABLE;
    }

    /** The subject is the ids of the notification and of the subscription. */
    @Override
    public void run(String subject) {
        long[] ids = Stream.of(subject.split(" ")).mapToLong(Long::parseLong).toArray();
        transactions
                .call(() -> push.findActive(ids[1])
                        .flatMap(device -> notifications
                                .findUnread(device.credential().user(), ids[0])
                                .map(notification -> compose(device, notification))))
                .ifPresent(request -> {
                    try {
                        send(request);
                    } catch (Refusal | IllegalStateException failure) {
                        if (!request.isLastAttempt()) {
                            throw failure;
                        }
                    }
                });
    }

    private Request compose(PushSubscription device, Notification notification) {
        Locale language = languages.choose(device.credential().user().messageLanguage(), null);
        String message = Json.createObjectBuilder()
                .add("title", Texts.excerpt(translator.translate(notification.sentence(), language), MAX_TEXT_LENGTH))
                .add("body", Texts.excerpt(notification.excerpt().orElse(""), MAX_TEXT_LENGTH))
                .add("url", urls.subjectOf(notification))
                .add("tag", "notification-" + notification.id())
                .build()
                .toString();
        return new Request(
                device,
                push.sender(),
                message,
                notification.createdAt().plus(MAX_RETRY_TIME).isBefore(clock.instant()));
    }

    private void send(Request request) {
        String endpoint = request.device().endpoint();
        Map<String, String> headers = request.sender().getHeaders(endpoint, (int) TIME_TO_LIVE.toSeconds(), null, null);
        byte[] body =
                request.device().encrypt(request.sender(), request.message().getBytes(UTF_8));

        int status = new GuardedHttpClient(new FetchAddressPolicy(settings.fetchAllow()), TIMEOUT, tls.context())
                .call(endpoint, headers, Optional.of(body), MAX_REPLY_BYTES, OutputStream::nullOutputStream)
                .status();
        if (GONE.contains(status)) {
            push.drop(request.device().id());
        } else if (status / 100 != 2) {
            throw new IllegalStateException("The push service answered " + status);
        }
    }
}
