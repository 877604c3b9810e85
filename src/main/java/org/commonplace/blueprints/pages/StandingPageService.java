package org.commonplace.blueprints.pages;

import static org.commonplace.core.i18n.Message.mark;
import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.commonplace.core.Problems;
import org.commonplace.core.account.User;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.Outline;
import org.commonplace.core.entry.Revision;
import org.commonplace.core.entry.Visibility;
import org.commonplace.core.kind.MarkdownService;
import org.commonplace.core.store.Condition;
import org.commonplace.core.text.Markdown;
import org.commonplace.core.text.Texts;
import org.commonplace.web.json.JsonInput;

/** Validates standing pages, which have a title and a text as posts do, and are published at once. */
@ApplicationScoped
public class StandingPageService extends MarkdownService<StandingPageBody, StandingPageService.StandingPageChange> {
    private static final Condition IS_SMALL =
            new Condition("length(d.content) + length(d.contentHtml) <= :small", Map.of("small", 100_000));

    /** A request to create or update a page. Omitted fields keep their values. */
    public record StandingPageChange(
            Optional<String> title,
            Optional<String> content,
            Optional<List<String>> tags,
            Optional<Visibility> visibility,
            Optional<List<Long>> groupIds)
            implements Outline.Change, MarkdownService.Change, JsonInput {}

    public StandingPageService() {
        super(mark("page"), StandingPageBody.class, StandingPageBody::new);
    }

    /** Leaves out the long pages, so that a list holds only one of them in memory at a time. */
    @Override
    public Map<Long, StandingPageBody> bodies(List<Entry> page) {
        return details.of(page, StandingPageBody.class, IS_SMALL);
    }

    @Override
    protected Markdown syntax() {
        return Markdown.ARTICLE;
    }

    @Override
    protected Markdown.Rendered render(User author, String content, Problems problems) {
        return renderer.renderArticle(author, content, problems);
    }

    @Override
    protected Revision toRevision(StandingPageChange change, Edit edit) {
        Outline outline = edit.outline().with(change, limits, edit.problems());
        edit.problems()
                .check(!outline.title().isEmpty(), "title", msg("Title cannot be empty"))
                .check(!Texts.looksEmpty(edit.content()), "content", msg("Content cannot be empty"));
        return edit.toRevision(
                        outline, edit.before().map(page -> page.entry().date()).orElseGet(clock::instant))
                .withoutMentions();
    }
}
