package org.commonplace.blueprints.timeline;

import static org.commonplace.core.i18n.Message.mark;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;
import org.commonplace.core.Problems;
import org.commonplace.core.account.User;
import org.commonplace.core.entry.Outline;
import org.commonplace.core.entry.Revision;
import org.commonplace.core.entry.Visibility;
import org.commonplace.core.kind.MarkdownService;
import org.commonplace.core.text.Markdown;
import org.commonplace.web.json.JsonInput;

/** Validates notes, which are short Markdown texts without a title. */
@ApplicationScoped
public class NoteService extends MarkdownService<NoteBody, NoteService.NoteChange> {
    public record NoteChange(
            Optional<String> content,
            Optional<List<String>> tags,
            Optional<Visibility> visibility,
            Optional<List<Long>> groupIds)
            implements Change, JsonInput {}

    public NoteService() {
        super(mark("note"), NoteBody.class, NoteBody::new);
    }

    @Override
    protected Markdown syntax() {
        return Markdown.REMARK;
    }

    @Override
    protected Markdown.Rendered render(User author, String content, Problems problems) {
        return renderer.renderNote(author, content, problems);
    }

    @Override
    protected Revision toRevision(NoteChange change, Edit edit) {
        Outline outline = edit.outline()
                .with(
                        new Outline.Asked(Optional.empty(), change.tags(), change.visibility(), change.groupIds()),
                        limits,
                        edit.problems());
        return edit.toRevision(
                outline, edit.before().map(note -> note.entry().date()).orElseGet(clock::instant));
    }
}
