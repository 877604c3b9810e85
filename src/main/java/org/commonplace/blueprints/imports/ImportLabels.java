package org.commonplace.blueprints.imports;

import static org.commonplace.core.i18n.Message.msg;

import java.util.Optional;
import org.commonplace.core.i18n.Message;
import org.commonplace.core.imports.ImportQueryService;
import org.commonplace.core.imports.ImportState;

/** The labels that pages show for imports. */
public final class ImportLabels {
    private ImportLabels() {}

    public static Message of(ImportState state) {
        return switch (state) {
            case READING -> msg("Reading the export");
            case READY -> msg("Ready to import");
            case RUNNING -> msg("Importing");
            case PAUSED -> msg("The import is paused");
            case DONE -> msg("The import is done");
            case FAILED -> msg("The import failed");
            case UNDOING -> msg("Undoing the import");
            case UNDONE -> msg("The import is undone");
        };
    }

    /** Says who will see the items of a preview. */
    /** Returns nothing for entries whose audience the member chooses. */
    public static Optional<Message> readers(ImportQueryService.Planned planned) {
        if (planned.draft()) {
            return Optional.of(msg("These stay drafts, which only their author sees."));
        }
        return switch (planned.limit()) {
            case PUBLIC -> Optional.empty();
            case MEMBERS -> Optional.of(msg("These were not public, so they are at most for this site's members."));
            default -> Optional.of(msg("These were hidden, so only their author sees them."));
        };
    }
}
