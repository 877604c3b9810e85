package org.commonplace.web.page;

import gg.jte.Content;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.commonplace.core.account.SignUp;
import org.commonplace.core.account.Viewer;
import org.commonplace.core.entry.Entry;
import org.commonplace.kit.ContextValues;
import org.commonplace.kit.Exchange;
import org.commonplace.kit.Link;
import org.commonplace.kit.Links;
import org.commonplace.kit.Registry;
import org.commonplace.kit.Templates;
import org.commonplace.web.CurrentUser;
import org.commonplace.web.Failure;
import org.commonplace.web.Pager;
import org.commonplace.web.entry.Kinds;

/** What every template gets as {@code page}. */
@ApplicationScoped
public class Page implements ContextValues {
    public static final String SITE_NAME = "Commonplace";

    @Inject
    Links links;

    @Inject
    Templates templates;

    @Inject
    Exchange exchange;

    @Inject
    Registry registry;

    @Inject
    CurrentUser current;

    @Inject
    Csrf csrf;

    @Inject
    Flash flash;

    @Inject
    Forms forms;

    @Inject
    SubmittedForm submitted;

    @Inject
    Pager pager;

    @Inject
    Kinds kinds;

    @Inject
    ReturnPath returnPath;

    @Inject
    SignUp signUp;

    @Inject
    Clock clock;

    public record MenuLink(String label, String url, boolean current) {}

    @Override
    public Map<String, Object> values() {
        return Map.of("page", this);
    }

    /** Puts the site's frame round a page. */
    public Content layout(String title, Content body) {
        return layout(title, output -> {}, body);
    }

    public Content layout(String title, Content head, Content body) {
        return include("web/layout.jte", Map.of("title", title, "head", head, "body", body));
    }

    public Content include(String template, Map<String, ?> values) {
        return templates.include(template, values);
    }

    public String url(String endpoint, Object... values) {
        return link(endpoint, values).href();
    }

    public Link link(String endpoint, Object... values) {
        return links.to(endpoint, values);
    }

    public Link link(Entry entry) {
        return kinds.link(entry);
    }

    public String asset(String file) {
        return links.toStatic(file).href();
    }

    public Content card(Entry entry) {
        return include(kinds.of(entry).cardTemplate(), Map.of("entry", entry));
    }

    public Viewer viewer() {
        return current.viewer();
    }

    /** The hidden field that every POST form needs. */
    public Content csrf() {
        return output -> output.writeContent(
                "<input type=\"hidden\" name=\"%s\" value=\"%s\">".formatted(Csrf.FIELD, csrf.token()));
    }

    public List<String> flashes() {
        return flash.take();
    }

    /** Why the form on this page was refused, if it was. */
    public Optional<Failure> refusal() {
        return forms.failure();
    }

    public List<String> problems(String field) {
        return refusal().map(failure -> failure.problems().of(field)).orElse(List.of());
    }

    /** What was typed into a field of the form that this request sent, to show it again. */
    public String typed(String field) {
        return submitted.field(field).orElse("");
    }

    public Pager pager() {
        return pager;
    }

    public Instant now() {
        return clock.instant();
    }

    public boolean isSignUpOpen() {
        return signUp.isOpen();
    }

    public String signInUrl() {
        boolean signingIn = exchange.mount().name().equals("auth");
        return (signingIn ? links.to("auth.login") : returnPath.signInAndReturn()).href();
    }

    public List<MenuLink> menu(NavItem.Place place) {
        return registry.mounts().stream()
                .flatMap(mount -> mount.blueprint().values(NavItem.class).stream()
                        .filter(item -> item.place() == place)
                        .map(item -> new MenuLink(
                                item.label(), url(mount.name() + item.endpoint()), mount.equals(exchange.mount()))))
                .toList();
    }
}
