package org.commonplace.core.entry;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import org.commonplace.core.Problems;
import org.commonplace.core.account.User;
import org.commonplace.core.account.Users;
import org.commonplace.core.media.Illustrations;
import org.commonplace.core.settings.Limits;
import org.commonplace.core.text.Markdown;
import org.commonplace.core.text.Texts;

/** Checks and renders what members write. Call it before taking any lock: a long text takes a while. */
@ApplicationScoped
public class Prose {
    @Inject
    Users users;

    @Inject
    Limits limits;

    @Inject
    Illustrations illustrations;

    public Markdown.Rendered article(User author, String content, Problems problems) {
        problems.checkLength(content, limits.postLength(), "content", "Content");
        return illustrations.embed(
                author, Markdown.ARTICLE.render(problems.has("content") ? "" : content, users::existing), problems);
    }

    /** A remark that is an entry of its own, and so can guard pictures. */
    public Markdown.Rendered note(User author, String content, Problems problems) {
        return illustrations.embed(author, remark(content, problems), problems);
    }

    /** A note or a comment: short, never empty, and with its line breaks kept. */
    public Markdown.Rendered remark(String content, Problems problems) {
        problems.check(!Texts.looksEmpty(content), "content", "Content cannot be empty")
                .checkLength(content, limits.noteLength(), "content", "Content");
        return Markdown.REMARK.render(problems.has("content") ? "" : content, users::existing);
    }
}
