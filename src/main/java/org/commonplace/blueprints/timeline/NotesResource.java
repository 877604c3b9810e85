package org.commonplace.blueprints.timeline;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.Path;
import org.commonplace.core.kind.MarkdownEntry;
import org.commonplace.web.entry.EntryHead;
import org.commonplace.web.json.Inline;
import org.commonplace.web.json.JsonOutput;
import org.commonplace.web.kind.JsonKindResource;

@TimelineBinding
@Path("/v2/notes")
@ApplicationScoped
public class NotesResource extends JsonKindResource<MarkdownEntry, NoteService.NoteChange, NotesResource.NoteJson> {
    public record NoteJson(@Inline EntryHead head, String content, String contentHtml) implements JsonOutput {}

    @Override
    protected NoteJson json(MarkdownEntry note) {
        return new NoteJson(head(note), note.content(), kinds.absoluteHtml(note.entry(), note.html()));
    }
}
