package org.commonplace.blueprints.pages;

import java.util.List;
import org.commonplace.core.kind.MarkdownEntry;
import org.commonplace.core.media.Upload;
import org.commonplace.web.audience.AudienceForm;
import org.commonplace.web.page.Form;

/**
 * The editor's fields, as typed.
 *
 * @param inMenu whether an admin wants the new page in the menu
 * @param media the UUIDs of the files that the form's script has uploaded
 */
public record StandingPageForm(
        String title,
        String content,
        AudienceForm audience,
        boolean inMenu,
        String version,
        String media,
        List<Upload> file,
        List<Upload> attachment)
        implements Form {

    static StandingPageForm blank(AudienceForm audience) {
        return new StandingPageForm("", "", audience, true, "", "", List.of(), List.of());
    }

    static StandingPageForm of(MarkdownEntry page) {
        return new StandingPageForm(
                page.entry().title(),
                page.content(),
                AudienceForm.of(page.entry().audience()),
                false,
                String.valueOf(page.entry().version()),
                "",
                List.of(),
                List.of());
    }
}
