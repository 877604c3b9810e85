package org.commonplace.core.content;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.commonplace.annotation.ExtensionApi;
import org.commonplace.annotation.Internal;
import org.commonplace.core.Problems;
import org.commonplace.core.Refusal;
import org.commonplace.core.account.User;
import org.commonplace.core.account.UserService;
import org.commonplace.core.entry.Entries;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.settings.Limits;
import org.commonplace.core.text.Markdown;
import org.commonplace.core.text.Texts;

/** Validates and renders the Markdown that members write. Call it before taking any lock, because a long text is slow to render. */
@ExtensionApi
@ApplicationScoped
public class ContentRenderer {
    @Inject
    UserService users;

    @Inject
    Limits limits;

    @Inject
    Entries entries;

    @Inject
    PictureEmbedder pictureEmbedder;

    public Markdown.Rendered renderArticle(User author, String content, Problems problems) {
        problems.checkLength(
                content,
                limits.postLength(),
                "content",
                msg("Content cannot be longer than {limit} characters", limits.postLength()));
        return render(author, Markdown.ARTICLE, content, problems);
    }

    /** Renders a note or a comment, with its author's pictures. */
    public Markdown.Rendered renderNote(User author, String content, Problems problems) {
        return pictureEmbedder.embed(author, renderShortText(content, problems), problems);
    }

    /** Renders a text that must be short and not empty, and embeds no pictures. Line breaks are kept. */
    @Internal
    public Markdown.Rendered renderShortText(String content, Problems problems) {
        problems.check(!Texts.looksEmpty(content), "content", msg("Content cannot be empty"))
                .checkLength(
                        content,
                        limits.noteLength(),
                        "content",
                        msg("Content cannot be longer than {limit} characters", limits.noteLength()));
        return Markdown.REMARK.render(problems.has("content") ? "" : content, users::existingUsernames);
    }

    /** Renders a text whose length the caller has checked, with its author's pictures. */
    public Markdown.Rendered render(User author, Markdown syntax, String content, Problems problems) {
        return pictureEmbedder.embed(
                author, syntax.render(problems.has("content") ? "" : content, users::existingUsernames), problems);
    }

    /**
     * Does the work of {@link RenderedKind#renderAgain}, and returns the HTML to store.
     *
     * @param complete adds what the kind's summary and searchable words have besides this text
     */
    public String refresh(
            Entry locked, Markdown syntax, String content, String html, UnaryOperator<Markdown.Rendered> complete) {
        Markdown.Rendered text =
                pictureEmbedder.embed(locked.author(), renderAgain(syntax, content, html), new Problems());
        if (!text.html().equals(html)) {
            entries.replaceRendering(locked, complete.apply(Markdown.stored(html)), complete.apply(text));
        }
        return text.html();
    }

    /** Renders a stored text with the present rules. It mentions whom it did, and keeps its HTML if it would now be refused. */
    @Internal
    public static Markdown.Rendered renderAgain(Markdown syntax, String content, String html) {
        Markdown.Rendered before = Markdown.stored(html);
        try {
            return syntax.render(content, names -> Set.copyOf(before.mentions()));
        } catch (Refusal.Invalid tooComplex) {
            return before;
        }
    }
}
