package org.commonplace.web.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.commonplace.annotation.ExtensionApi;
import org.commonplace.annotation.Internal;
import org.commonplace.core.crypto.Signer;
import org.commonplace.core.i18n.Message;
import org.commonplace.web.RequestLanguage;
import org.commonplace.web.session.SiteCookies;

/** Flash messages, which are shown once after a redirect. They are stored in a signed cookie, so any node can show them. */
@ExtensionApi
@RequestScoped
public class Flash {
    private static final String SEPARATOR = "\t";

    @Inject
    RequestLanguage language;

    @Inject
    SiteCookies cookies;

    @Inject
    Signer signer;

    private final List<String> added = new ArrayList<>();
    private final List<String> taken = new ArrayList<>();
    private boolean shown;

    public void add(String message) {
        add(Message.lookUp(message));
    }

    public void add(Message message) {
        addTranslated(language.translate(message));
    }

    /** Passes a value that is not a message to the next page. It must have no line break. */
    @Internal
    public void attach(String name, String value) {
        addTranslated(SEPARATOR + name + SEPARATOR + value);
    }

    /** Returns an attached value. Call it after {@link #take}. */
    Optional<String> attached(String name) {
        String start = SEPARATOR + name + SEPARATOR;
        return taken.stream()
                .filter(item -> item.startsWith(start))
                .map(item -> item.substring(start.length()))
                .reduce((earlier, later) -> later);
    }

    void addTranslated(String message) {
        added.add(message);
        String packed =
                pending().stream().map(text -> URLEncoder.encode(text, UTF_8)).collect(joining("&"));
        cookies.set(SiteCookies.FLASH, signer.appendSignature(SiteCookies.FLASH, packed), Duration.ofMinutes(2));
    }

    List<String> added() {
        return added;
    }

    /** Returns the messages to show now, and clears them so that no later page repeats them. */
    List<String> take() {
        List<String> messages = pending();
        if (!messages.isEmpty()) {
            cookies.clear(SiteCookies.FLASH);
        }
        added.clear();
        shown = true;
        taken.addAll(messages);
        return messages.stream().filter(item -> !item.startsWith(SEPARATOR)).toList();
    }

    private List<String> pending() {
        Stream<String> received = cookies
                .get(SiteCookies.FLASH)
                .filter(cookie -> !shown)
                .flatMap(cookie -> signer.verifyAndExtract(SiteCookies.FLASH, cookie))
                .stream()
                .flatMap(packed -> Stream.of(packed.split("&")))
                .map(text -> URLDecoder.decode(text, UTF_8));
        return Stream.concat(received, added.stream()).distinct().toList();
    }
}
