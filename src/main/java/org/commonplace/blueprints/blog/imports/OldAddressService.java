package org.commonplace.blueprints.blog.imports;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.ws.rs.HttpMethod;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonplace.core.account.Viewer;
import org.commonplace.core.entry.Entries;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.i18n.Message;
import org.commonplace.core.store.Select;
import org.commonplace.core.text.Texts;
import org.commonplace.kit.Match;
import org.commonplace.kit.Registry;
import org.commonplace.kit.UrlPaths;

/** Stores and looks up the URLs that imported posts had on their old site. */
@ApplicationScoped
public class OldAddressService {
    private static final int MAX_PATH_LENGTH = 600;

    /** Matches the post id in WordPress's short links and plain permalinks, such as {@code ?p=123}. */
    private static final Pattern POST_ID_PARAMETER = Pattern.compile("(?:^|&)(?:p|page_id)=(\\d{1,18})(?:&|$)");

    @PersistenceContext
    EntityManager em;

    @Inject
    Registry registry;

    @Inject
    Entries entries;

    /** Registers an old URL or path for the post. Returns the reason if the address cannot be used. */
    Optional<Message> add(String address, Entry post) {
        String[] parts = address.replaceFirst("(?i)^https?://[^/?#]*", "")
                .replaceFirst("#.*", "")
                .split("\\?", 2);
        String query = parts.length > 1 ? parts[1] : "";
        String path = "/" + parts[0].replaceFirst("^/", "");
        if (!hasPostId(query) && registry.match(HttpMethod.GET, "", path) instanceof Match.Found) {
            return Optional.of(msg("The old address {path} is one of this site's own pages", path));
        }
        String key = lookupKey(path, query);
        OldAddress known = em.find(OldAddress.class, key);
        if (known == null || em.find(Entry.class, known.postId()).isInTrash()) {
            em.merge(new OldAddress(key, post));
            return Optional.empty();
        }
        return known.postId() == post.id()
                ? Optional.empty()
                : Optional.of(msg("The old address {path} leads to another post", key));
    }

    public List<String> addressesOf(Entry post) {
        return new Select<>(em, OldAddress.class)
                .where("e.postId = :post", Map.of("post", post.id()))
                .values("address", String.class);
    }

    /** Whether a query names a post by its WordPress id, which makes even the home page an old URL. */
    public static boolean hasPostId(String query) {
        return POST_ID_PARAMETER.matcher(query).find();
    }

    /** Finds only a post that is listed for the viewer, so that the redirect does not reveal a title or a key. */
    public Optional<Entry> findListedPost(Viewer viewer, String path, String query) {
        return Optional.ofNullable(em.find(OldAddress.class, lookupKey(path, query)))
                .flatMap(old -> entries.findListed(viewer, old.postId()));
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
