package org.commonplace.web;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.commonplace.annotation.ExtensionApi;
import org.commonplace.core.Refusal;
import org.commonplace.core.settings.Limits;
import org.commonplace.core.store.Cursor;
import org.commonplace.core.store.Listing;
import org.commonplace.core.store.Paging;
import org.commonplace.core.store.Slice;
import org.commonplace.kit.Exchange;
import org.commonplace.kit.Link;
import org.commonplace.kit.Links;
import org.commonplace.web.json.PagedJson;
import org.commonplace.web.request.QueryParameters;
import org.jspecify.annotations.Nullable;

/** Reads {@code page}, {@code per_page} and {@code cursor} from the query, and links to the neighbouring pages. */
@ExtensionApi
@ApplicationScoped
public class Pager {
    public static final int ENTRIES = 10;
    public static final int TIMELINE = 20;
    public static final int USERS = 20;
    public static final int V1 = 100;

    private static final BigInteger MAX_NUMBER = BigInteger.TEN.pow(15);

    @Inject
    Exchange exchange;

    @Inject
    QueryParameters query;

    @Inject
    Links links;

    @Inject
    Limits limits;

    /** The constructor of a record that is a paged list in the API. */
    public interface JsonPage<I, P> {
        P of(I items, long total, long pages, long currentPage, @Nullable String next);
    }

    public Paging requested(int defaultSize) {
        long size = number("per_page", Math.min(defaultSize, limits.pageSize()));
        if (size > limits.pageSize()) {
            throw new Refusal.Invalid(
                    "per_page", msg("per_page cannot be more than {limit}", String.valueOf(limits.pageSize())));
        }
        Optional<Cursor> cursor = query.get("cursor")
                .map(text -> Cursor.parse(text)
                        .orElseThrow(() -> new Refusal.Invalid(
                                "cursor", msg("cursor must be taken unchanged from a 'next' link"))));
        return new Paging(number("page", 1), (int) size, cursor.orElse(null));
    }

    /** Reads cursor-only paging. A page number is rejected, because ignoring it would give a client the same items forever. */
    public Paging stream(int defaultSize) {
        Paging paging = requested(defaultSize);
        if (paging.page() > 1) {
            throw new Refusal.Invalid("page", msg("This list has no page numbers: follow its 'next' link"));
        }
        return paging;
    }

    public Optional<Link> next(Slice<?> slice) {
        return Optional.ofNullable(slice.next()).map(cursor -> page(1).query("cursor", cursor));
    }

    public Optional<Link> next(Listing<?> listing) {
        return Optional.ofNullable(listing.next())
                .map(cursor -> page(listing.paging().page() + 1).query("cursor", cursor));
    }

    /** The {@code next} field of a list in the API. */
    public @Nullable String nextUrl(Listing<?> listing) {
        return next(listing).map(Link::absolute).orElse(null);
    }

    public @Nullable String nextUrl(Slice<?> slice) {
        return next(slice).map(Link::absolute).orElse(null);
    }

    public <T, J> PagedJson<J> json(Listing<T> listing, Function<T, J> item) {
        return json(listing.items().stream().map(item).toList().stream(), listing);
    }

    /** Takes items that have already been made from the listing's. */
    public <J> PagedJson<J> json(Stream<J> items, Listing<?> listing) {
        String name = PagedJson.nameAt(exchange.route().orElseThrow());
        return new PagedJson<>(
                name, items, listing.total(), listing.pages(), listing.paging().page(), nextUrl(listing));
    }

    public <T, J, P> P json(Listing<T> listing, Function<T, J> item, JsonPage<List<J>, P> page) {
        return around(listing.items().stream().map(item).toList(), listing, page);
    }

    /** Builds a paged list for the API from items that have already been converted from the listing's. */
    public <I, P> P around(I items, Listing<?> listing, JsonPage<I, P> page) {
        return page.of(items, listing.total(), listing.pages(), listing.paging().page(), nextUrl(listing));
    }

    /** Links to the first page of a cursor-only list, or returns empty on that page. */
    public Optional<Link> start() {
        return query.get("cursor").map(cursor -> page(1));
    }

    /** Builds a list response for API v1, which links to the next page only in the {@code Link} header. */
    public Response withLinkHeader(Object body, Listing<?> listing) {
        return Response.ok(body)
                .header(
                        HttpHeaders.LINK,
                        next(listing)
                                .map(link -> "<" + link.absolute() + ">; rel=\"next\"")
                                .orElse(null))
                .build();
    }

    public Optional<Link> previous(Listing<?> listing) {
        long page = Math.min(listing.paging().page() - 1, Math.max(listing.pages(), 1));
        return page < 1 ? Optional.empty() : Optional.of(page(page));
    }

    private Link page(long number) {
        Link link = links.current();
        for (Map.Entry<String, String> parameter : query.all().entrySet()) {
            if (!Set.of("page", "cursor").contains(parameter.getKey())) {
                link = link.query(parameter.getKey(), parameter.getValue());
            }
        }
        return number == 1 ? link : link.query("page", number);
    }

    private long number(String name, long fallback) {
        String text = query.get(name).orElse(String.valueOf(fallback));
        if (!text.matches("0*[1-9][0-9]*")) {
            throw new Refusal.Invalid(name, msg("{parameter} must be a whole number, 1 or more", name));
        }
        return new BigInteger(text).min(MAX_NUMBER).longValue();
    }
}
