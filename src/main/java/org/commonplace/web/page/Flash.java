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
import java.util.stream.Stream;
import org.commonplace.annotation.ExtensionApi;
import org.commonplace.core.crypto.Signer;
import org.commonplace.core.i18n.Message;
import org.commonplace.web.RequestLanguage;
import org.commonplace.web.session.SiteCookies;

/** Flash messages, which are shown once after a redirect. They are stored in a signed cookie, so any node can show them. */
@ExtensionApi
@RequestScoped
public class Flash {

    @Inject
    RequestLanguage language;

    @Inject
    SiteCookies cookies;

    @Inject
    Signer signer;

    private final List<String> added = new ArrayList<>();
    private boolean shown;

    public void add(String message) {
        add(Message.lookUp(message));
    }

    public void add(Message message) {
        addTranslated(language.translate(message));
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
        return messages;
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
