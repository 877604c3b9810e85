package org.commonplace.core.content;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Set;
import org.commonplace.core.Problems;
import org.commonplace.core.Refusal;
import org.commonplace.core.account.User;
import org.commonplace.core.account.UserService;
import org.commonplace.core.settings.Limits;
import org.commonplace.core.text.Markdown;
import org.commonplace.core.text.Texts;

/** Validates and renders the Markdown that members write. Call it before taking any lock, because a long text is slow to render. */
@ApplicationScoped
public class ContentRenderer {
    @Inject
    UserService users;

    @Inject
    Limits limits;

    @Inject
    PictureEmbedder pictureEmbedder;

    public Markdown.Rendered renderArticle(User author, String content, Problems problems) {
        problems.checkLength(
                content,
                limits.postLength(),
                "content",
                msg("Content cannot be longer than {limit} characters", limits.postLength()));
        return pictureEmbedder.embed(
                author,
                Markdown.ARTICLE.render(problems.has("content") ? "" : content, users::existingUsernames),
                problems);
    }

    /** Renders a note or a comment, with its author's pictures. */
    public Markdown.Rendered renderNote(User author, String content, Problems problems) {
        return pictureEmbedder.embed(author, renderShortText(content, problems), problems);
    }

    /** Renders a text that must be short and not empty, and embeds no pictures. Line breaks are kept. */
    public Markdown.Rendered renderShortText(String content, Problems problems) {
        problems.check(!Texts.looksEmpty(content), "content", msg("Content cannot be empty"))
                .checkLength(
                        content,
                        limits.noteLength(),
                        "content",
                        msg("Content cannot be longer than {limit} characters", limits.noteLength()));
        return Markdown.REMARK.render(problems.has("content") ? "" : content, users::existingUsernames);
    }

    /** Renders a stored text with the present rules. It mentions whom it did, and keeps its HTML if it would now be refused. */
    public static Markdown.Rendered renderAgain(Markdown syntax, String content, String html) {
        Markdown.Rendered before = Markdown.stored(html);
        try {
            return syntax.render(content, names -> Set.copyOf(before.mentions()));
        } catch (Refusal.Invalid tooComplex) {
            return before;
        }
    }
}
