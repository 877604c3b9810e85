package org.commonplace.blueprints.snippets;

import static org.commonplace.core.i18n.Message.mark;

import org.commonplace.blueprints.snippets.model.SnippetBody;
import org.commonplace.blueprints.snippets.model.StoredFile;
import org.commonplace.blueprints.snippets.model.StoredText;
import org.commonplace.kit.Blueprint;
import org.commonplace.kit.BlueprintDescriptor;
import org.commonplace.web.page.NavItem;

public final class SnippetsBlueprint implements BlueprintDescriptor {
    @Override
    public Blueprint describe() {
        return Blueprint.named("snippets", SnippetsBinding.class)
                .prefix("/snippets")
                .entities(SnippetBody.class, StoredFile.class, StoredText.class)
                .add(SnippetController.class, SnippetEditorController.class, SnippetHistoryController.class)
                .add(
                        SnippetFilesResource.class,
                        SnippetKind.class,
                        SampleSnippets.class,
                        MissingSnippetExceptionMapper.class)
                .commands("Publish code and text files.", SnippetCreateCommand.class)
                .with(new NavItem(NavItem.Place.SECTIONS, mark("Snippets"), ".index"))
                .with(new NavItem(NavItem.Place.CREATE, mark("Snippet"), ".write"))
                .extend(
                        "api.v2",
                        Blueprint.named("snippets", SnippetsBinding.class)
                                .prefix("/snippets")
                                .add(SnippetsResource.class, SnippetRevisionsResource.class));
    }
}
