package org.commonplace.blueprints.imports;

import static org.commonplace.core.i18n.Message.msg;

import java.util.stream.Stream;
import org.commonplace.core.i18n.Message;
import org.commonplace.core.imports.ImportItem;
import org.commonplace.core.text.ExternalNames;

/** The lists of a report's page. Those that need attention come first. */
public enum ReportTab {
    FAILED,
    CHANGED,
    SKIPPED,
    TAKEN;

    /** Returns the tab of this name, or else the first that is not empty. */
    static ReportTab choose(String name, ImportReportLoader.Report report) {
        return Stream.concat(
                        Stream.of(values()).filter(tab -> ExternalNames.of(tab).equals(name)),
                        Stream.of(values()).filter(tab -> tab.size(report) > 0))
                .findFirst()
                .orElse(TAKEN);
    }

    ImportItem.Outcome outcome(ImportReportLoader.Report report) {
        return switch (this) {
            case FAILED -> ImportItem.Outcome.FAILED;
            case SKIPPED -> ImportItem.Outcome.SKIPPED;
            case CHANGED, TAKEN -> report.subject().isPreview() ? ImportItem.Outcome.PLANNED : ImportItem.Outcome.TAKEN;
        };
    }

    public long size(ImportReportLoader.Report report) {
        return this == CHANGED ? report.changed() : report.number(outcome(report));
    }

    public Message label(ImportReportLoader.Report report) {
        return switch (this) {
            case FAILED -> msg("Failed ({count})", size(report));
            case CHANGED -> msg("With changes ({count})", size(report));
            case SKIPPED -> msg("Skipped ({count})", size(report));
            case TAKEN ->
                report.subject().isPreview()
                        ? msg("To import ({count})", size(report))
                        : msg("Imported ({count})", size(report));
        };
    }
}
