package org.commonplace.blueprints.blog.wordpress;

import jakarta.json.JsonObject;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.commonplace.cli.client.CommandFailure;
import org.commonplace.cli.client.Report;
import org.commonplace.cli.client.SiteClient;
import org.commonplace.core.text.Html;
import org.jsoup.nodes.Element;

/** Asks the site to fetch the pictures that posts show, and reports the attachments that were not imported. */
final class Attachments {
    private final SiteClient site;
    private final Survey survey;
    private final Report report;
    private final boolean fetchEnabled;
    private final Set<String> usedIds = new HashSet<>();

    /** The error for each URL that failed. These are not retried, so an unreachable host costs only one timeout per picture. */
    private final Map<String, String> failures = new HashMap<>();

    Attachments(SiteClient site, Survey survey, Report report, boolean fetchEnabled) {
        this.site = site;
        this.survey = survey;
        this.report = report;
        this.fetchEnabled = fetchEnabled;
    }

    boolean isFetchEnabled() {
        return fetchEnabled;
    }

    void markUsed(PostContent content) {
        content.references()
                .forEach(reference -> survey.attachmentAt(reference.attr(Html.urlAttribute(reference)))
                        .ifPresent(each -> usedIds.add(each.id())));
    }

    /** Fetches a post's pictures, in full size if the export lists the original. A picture that cannot be fetched keeps its old URL. */
    void fetch(PostContent content, String author) {
        for (Element reference : fetchEnabled ? content.references() : List.<Element>of()) {
            String attribute = Html.urlAttribute(reference);
            String address = reference.attr(attribute);
            Optional<String> original = survey.attachmentAt(address).map(Survey.Attachment::url);
            if (address.matches("(?is)https?://.*")
                    && (reference.nameIs("img")
                            || original.filter(PostContent::isPicture).isPresent())) {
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
        } catch (CommandFailure failure) {
            if (!failure.isItemFailure()) {
                throw failure;
            }
            failures.put(address, String.valueOf(failure.getMessage()));
            return Optional.empty();
        }
    }

    void reportSkipped() {
        for (Survey.Attachment attachment : survey.attachments()) {
            String label = "attachment " + attachment.url().replaceFirst(".*/", "");
            if (!PostContent.isPicture(attachment.url())) {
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
