package org.commonplace.blueprints.main;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.stream.LongStream;
import org.commonplace.core.Refusal;
import org.commonplace.core.account.Viewer;
import org.commonplace.core.entry.Entries;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.EntryFilter;
import org.commonplace.core.store.Listing;
import org.commonplace.core.store.Paging;
import org.commonplace.kit.Link;
import org.commonplace.kit.Links;
import org.commonplace.web.Pager;
import org.commonplace.web.Public;
import org.commonplace.web.cache.Cached;
import org.commonplace.web.cache.CachedByEntry;
import org.commonplace.web.entry.Kinds;
import org.commonplace.web.request.QueryParameters;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;

/** Lists the URLs that an anonymous visitor may see. If they do not fit in one file, it serves an index of several files. */
@MainBinding
@Public
@Cached
@CachedByEntry
@Path("/sitemap.xml")
@ApplicationScoped
public class SitemapResource {
    private static final int ENTRIES_PER_FILE = 1_000;
    private static final String NAMESPACE = "http://www.sitemaps.org/schemas/sitemap/0.9";

    @Inject
    Entries entries;

    @Inject
    Kinds kinds;

    @Inject
    Links links;

    @Inject
    Pager pager;

    @Inject
    QueryParameters query;

    @GET
    public Response sitemap() {
        Paging paging = new Paging(pager.requested(1).page(), ENTRIES_PER_FILE, null);
        Listing<Entry> listing =
                entries.listed(Viewer.ANONYMOUS, EntryFilter.PUBLISHED).page(paging, "publishedAt", Entry::cursor);
        if (paging.page() > Math.max(listing.pages(), 1)) {
            throw new Refusal.Missing();
        }
        Element root = listing.pages() > 1 && query.get("page").isEmpty() ? index(listing) : urls(listing);
        return Response.ok(
                        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + root.outerHtml(),
                        "application/xml;charset=UTF-8")
                .build();
    }

    private Element index(Listing<Entry> listing) {
        Element root = root("sitemapindex");
        LongStream.rangeClosed(1, listing.pages())
                .forEach(page -> add(root, "sitemap", links.to(".sitemap").query("page", page)));
        return root;
    }

    private Element urls(Listing<Entry> listing) {
        Element root = root("urlset");
        if (listing.paging().page() == 1) {
            add(root, "url", links.to(".index"));
            add(root, "url", links.to(".about"));
        }
        listing.items()
                .forEach(entry -> add(root, "url", kinds.link(entry))
                        .appendElement("lastmod")
                        .text(entry.lastChanged().toString()));
        return root;
    }

    private static Element root(String name) {
        return Parser.xmlParser().parseInput("", "").appendElement(name).attr("xmlns", NAMESPACE);
    }

    private static Element add(Element root, String name, Link link) {
        Element item = root.appendElement(name);
        item.appendElement("loc").text(link.absolute());
        return item;
    }
}
