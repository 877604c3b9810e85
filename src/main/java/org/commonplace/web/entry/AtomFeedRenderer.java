package org.commonplace.web.entry;

import com.rometools.rome.feed.atom.Category;
import com.rometools.rome.feed.atom.Feed;
import com.rometools.rome.feed.atom.Person;
import com.rometools.rome.io.FeedException;
import com.rometools.rome.io.WireFeedOutput;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.core.Response;
import java.time.Clock;
import java.time.Instant;
import java.util.Comparator;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.commonplace.core.account.Viewer;
import org.commonplace.core.entry.Entries;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.EntryFilter;
import org.commonplace.core.site.SiteProfileService;
import org.commonplace.core.store.Paging;
import org.commonplace.kit.Link;
import org.commonplace.kit.Links;
import org.jsoup.nodes.Element;

/** Renders Atom feeds. They contain only what an anonymous visitor may see, because feed readers share what they fetch. */
@ApplicationScoped
public class AtomFeedRenderer {
    private static final int MAX_ENTRIES = 20;
    private static final Pattern INVALID_XML_CHARACTER =
            Pattern.compile("[^\\t\\n\\r\\x20-\\uD7FF\\uE000-\\uFFFD\\x{10000}-\\x{10FFFF}]");

    @Inject
    Entries entries;

    @Inject
    Kinds kinds;

    @Inject
    Links links;

    @Inject
    Clock clock;

    @Inject
    SiteProfileService site;

    /** The section is appended to the site's name in the title. It is empty for the feed of the whole site. */
    public Response atom(String section, Link page, EntryFilter filter) {
        List<Entry> newest = entries.stream(Viewer.ANONYMOUS, filter, Paging.first(MAX_ENTRIES))
                .items();
        Map<Long, String> bodies = kinds.gather(newest, EntryKind::bodies);

        Feed feed = new Feed("atom_1.0");
        feed.setEncoding("UTF-8");
        feed.setId(links.current().absolute());
        feed.setTitle(stripInvalidXml(site.cached().name() + (section.isEmpty() ? "" : ": " + section)));
        feed.setUpdated(date(newest.stream()
                .map(Entry::lastChanged)
                .max(Comparator.naturalOrder())
                .orElseGet(clock::instant)));
        feed.setAlternateLinks(List.of(link("alternate", page)));
        feed.setOtherLinks(List.of(link("self", links.current())));
        feed.setEntries(newest.stream()
                .map(entry -> item(
                        entry,
                        bodies.getOrDefault(
                                entry.id(),
                                new Element("p").text(entry.summary()).outerHtml())))
                .toList());
        try {
            return Response.ok(new WireFeedOutput().outputString(feed), "application/atom+xml;charset=UTF-8")
                    .build();
        } catch (FeedException e) {
            throw new IllegalStateException(e);
        }
    }

    private com.rometools.rome.feed.atom.Entry item(Entry entry, String html) {
        var item = new com.rometools.rome.feed.atom.Entry();
        // The id is not the URL, because feed readers would see a new item whenever the title or prefix changed.
        item.setId("urn:uuid:" + entry.uuid());
        item.setTitle(stripInvalidXml(entry.heading()));
        item.setAlternateLinks(List.of(link("alternate", kinds.link(entry))));
        item.setPublished(date(entry.date()));
        item.setUpdated(date(entry.lastChanged()));
        item.setCategories(entry.tags().stream().map(AtomFeedRenderer::category).toList());

        Person author = new Person();
        author.setName(stripInvalidXml(entry.author().name()));
        author.setUrl(links.to("main.profile", entry.author().username()).absolute());
        item.setAuthors(List.of(author));

        var content = new com.rometools.rome.feed.atom.Content();
        content.setType("html");
        content.setValue(stripInvalidXml(kinds.absoluteHtml(entry, html)));
        item.setContents(List.of(content));
        return item;
    }

    private static Category category(String tag) {
        Category category = new Category();
        category.setTerm(stripInvalidXml(tag));
        return category;
    }

    private static com.rometools.rome.feed.atom.Link link(String relation, Link target) {
        var link = new com.rometools.rome.feed.atom.Link();
        link.setRel(relation);
        link.setHref(target.absolute());
        return link;
    }

    private static Date date(Instant time) {
        return Date.from(time);
    }

    private static String stripInvalidXml(String text) {
        return INVALID_XML_CHARACTER.matcher(text).replaceAll("");
    }
}
