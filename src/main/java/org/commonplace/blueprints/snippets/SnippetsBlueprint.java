package org.commonplace.blueprints.snippets;

import org.commonplace.kit.Blueprint;
import org.commonplace.kit.BlueprintDescriptor;
import org.commonplace.web.page.NavItem;

public final class SnippetsBlueprint implements BlueprintDescriptor {
    @Override
    public Blueprint describe() {
        return Blueprint.named("snippets", Snippets.class)
                .prefix("/snippets")
                .entities(SnippetBody.class, StoredFile.class, StoredText.class)
                .add(SnippetController.class, SnippetEditor.class, HistoryController.class)
                .add(FilesResource.class, SnippetKind.class, SampleSnippets.class)
                .commands("Publish code and text files.", CreateCommand.class)
                .with(new NavItem(NavItem.Place.SECTIONS, "Snippets", ".index"))
                .with(new NavItem(NavItem.Place.CREATE, "Snippet", ".write"))
                .extend(
                        "api.v2",
                        Blueprint.named("snippets", Snippets.class)
                                .prefix("/snippets")
                                .add(SnippetsResource.class, RevisionsResource.class));
    }
}
