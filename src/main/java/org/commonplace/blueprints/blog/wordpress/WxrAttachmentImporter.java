package org.commonplace.blueprints.blog.wordpress;

import jakarta.json.JsonObject;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.commonplace.cli.client.BatchReport;
import org.commonplace.cli.client.CommandFailedException;
import org.commonplace.cli.client.SiteClient;
import org.commonplace.core.text.StoredHtml;
import org.jsoup.nodes.Element;

/** Asks the site to fetch the pictures that posts show, and reports the attachments that were not imported. */
final class WxrAttachmentImporter {
    private final SiteClient site;
    private final WxrExportIndex index;
    private final BatchReport report;
    private final boolean fetchEnabled;
    private final Set<String> usedIds = new HashSet<>();

    /** The error for each URL that failed. These are not retried, so an unreachable host costs only one timeout per picture. */
    private final Map<String, String> failures = new HashMap<>();

    WxrAttachmentImporter(SiteClient site, WxrExportIndex index, BatchReport report, boolean fetchEnabled) {
        this.site = site;
        this.index = index;
        this.report = report;
        this.fetchEnabled = fetchEnabled;
    }

    boolean isFetchEnabled() {
        return fetchEnabled;
    }

    void markUsed(WordPressContent content) {
        content.references()
                .forEach(reference -> index.attachmentAt(reference.attr(StoredHtml.urlAttribute(reference)))
                        .ifPresent(each -> usedIds.add(each.id())));
    }

    /** Fetches a post's pictures, in full size if the export lists the original. A picture that cannot be fetched keeps its old URL. */
    void fetch(WordPressContent content, String author) {
        for (Element reference : fetchEnabled ? content.references() : List.<Element>of()) {
            String attribute = StoredHtml.urlAttribute(reference);
            String address = reference.attr(attribute);
            Optional<String> original = index.attachmentAt(address).map(WxrExportIndex.Attachment::url);
            if (address.matches("(?is)https?://.*")
                    && (reference.nameIs("img")
                            || original.filter(WordPressContent::isPicture).isPresent())) {
                Stream.concat(original.stream(), Stream.of(address))
                        .distinct()
                        .flatMap(each -> fetch(each, author).stream())
                        .findFirst()
                        .ifPresentOrElse(
                                local -> reference.attr(attribute, local),
                                () -> content.notes()
                                        .add("Could not fetch %s. %s".formatted(address, failures.get(address))));
            }
        }
    }

    private Optional<String> fetch(String address, String author) {
        if (failures.containsKey(address)) {
            return Optional.empty();
        }
        try {
            JsonObject picture = site.post("posts/imports/pictures", Map.of("author", author, "url", address));
            report.count("picture", picture.getBoolean("created") ? 1 : 0);
            return Optional.of(picture.getString("address"));
        } catch (CommandFailedException failure) {
            if (!failure.isItemFailure()) {
                throw failure;
            }
            failures.put(address, String.valueOf(failure.getMessage()));
            return Optional.empty();
        }
    }

    void reportSkipped() {
        for (WxrExportIndex.Attachment attachment : index.attachments()) {
            String label = "attachment " + attachment.url().replaceFirst(".*/", "");
            if (!WordPressContent.isPicture(attachment.url())) {
                report.skip(label, "not a picture, so links to it still lead to the old site");
            } else if (!usedIds.contains(attachment.id())) {
                report.skip(label, "no post shows it");
            } else if (!fetchEnabled) {
                report.skip(label, "pictures are fetched only with --fetch-media, which a second run can add");
            } else if (failures.containsKey(attachment.url())) {
                report.skip(label, "could not be fetched. " + failures.get(attachment.url()));
            }
        }
    }
}
