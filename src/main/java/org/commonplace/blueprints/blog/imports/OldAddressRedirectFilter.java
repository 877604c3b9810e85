package org.commonplace.blueprints.blog.imports;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonplace.core.entry.Entries;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.store.Select;
import org.commonplace.core.store.SqlFailures;
import org.commonplace.core.text.Texts;
import org.commonplace.kit.Exchange;
import org.commonplace.kit.Match;
import org.commonplace.kit.Registry;
import org.commonplace.kit.SiteAddress;
import org.commonplace.kit.UrlPaths;
import org.commonplace.web.CurrentUser;
import org.commonplace.web.entry.Kinds;

/** Redirects the old permalink of an imported post to its page here. The site's own routes take priority. */
@ApplicationScoped
public class OldAddressRedirectFilter implements ContainerRequestFilter {
    private static final int MAX_PATH_LENGTH = 600;

    /** Matches the post id in WordPress's short links and plain permalinks, such as {@code ?p=123}. */
    private static final Pattern POST_ID_PARAMETER = Pattern.compile("(?:^|&)(?:p|page_id)=(\\d{1,18})(?:&|$)");

    @PersistenceContext
    EntityManager em;

    @Inject
    Exchange exchange;

    @Inject
    SiteAddress site;

    @Inject
    Registry registry;

    @Inject
    Entries entries;

    @Inject
    Kinds kinds;

    @Inject
    CurrentUser current;

    @Override
    public void filter(ContainerRequestContext request) {
        boolean mayBeOldAddress = exchange.routeForGet().isEmpty()
                || (exchange.path().equals("/")
                        && POST_ID_PARAMETER.matcher(exchange.query()).find());
        if (mayBeOldAddress && Set.of(HttpMethod.GET, HttpMethod.HEAD).contains(request.getMethod())) {
            // The old site may have had the same sub-path as this one, or none.
            Stream.of(site.base().path() + exchange.path(), exchange.path())
                    .distinct()
                    .flatMap(path -> SqlFailures.unlessDown(() -> findListedPost(lookupKey(path, exchange.query())))
                            .orElse(Optional.empty())
                            .stream())
                    .findFirst()
                    .ifPresent(post -> request.abortWith(Response.status(Response.Status.MOVED_PERMANENTLY)
                            .header(HttpHeaders.LOCATION, kinds.link(post).absolute())
                            .header(HttpHeaders.CACHE_CONTROL, "private, max-age=3600")
                            .build()));
        }
    }

    /** Registers an old URL or path for the post. Returns the reason if the address cannot be used. */
    Optional<String> add(String address, Entry post) {
        String[] parts = address.replaceFirst("(?i)^https?://[^/?#]*", "")
                .replaceFirst("#.*", "")
                .split("\\?", 2);
        String query = parts.length > 1 ? parts[1] : "";
        String path = "/" + parts[0].replaceFirst("^/", "");
        if (!POST_ID_PARAMETER.matcher(query).find()
                && registry.match(HttpMethod.GET, "", path) instanceof Match.Found) {
            return Optional.of("The old address " + path + " is one of this site's own pages");
        }
        String key = lookupKey(path, query);
        OldAddress known = em.find(OldAddress.class, key);
        if (known == null) {
            em.persist(new OldAddress(key, post));
        }
        return known == null || known.postId() == post.id()
                ? Optional.empty()
                : Optional.of("The old address " + key + " leads to another post");
    }

    public List<String> addressesOf(Entry post) {
        return new Select<>(em, OldAddress.class)
                .where("e.postId = :post", Map.of("post", post.id()))
                .values("address", String.class);
    }

    /** Finds only a post that is listed for the viewer, so that the redirect does not reveal a title or a key. */
    private Optional<Entry> findListedPost(String key) {
        return Optional.ofNullable(em.find(OldAddress.class, key))
                .flatMap(old -> entries.findListed(current.viewer(), old.postId()));
    }

    private static String lookupKey(String path, String query) {
        Matcher number = POST_ID_PARAMETER.matcher(query);
        String normalized = Texts.excerpt(UrlPaths.decodeLeniently(path), MAX_PATH_LENGTH)
                .replace("\0", "")
                .toLowerCase(Locale.ROOT)
                .replaceFirst("/(index\\.(html|php))?$", "");
        return number.find() ? normalized + "/?p=" + number.group(1) : normalized;
    }
}
