package org.commonplace.blueprints.blog.model;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.function.LongPredicate;
import org.commonplace.core.account.User;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.EntryRef;
import org.commonplace.core.kind.MarkdownEntry;
import org.commonplace.core.text.StoredHtml;
import org.commonplace.core.version.Snapshot;
import org.commonplace.core.version.VersionedKind;

/** A version of a post is its title and its text. */
@ApplicationScoped
public class PostVersions implements VersionedKind {
    @Inject
    PostService posts;

    static Snapshot of(MarkdownEntry post) {
        return new Snapshot(post.entry().title(), post.content(), "");
    }

    @Override
    public String kind() {
        return posts.kind();
    }

    @Override
    public Snapshot current(User author, EntryRef ref) {
        return of(posts.readOwn(author, ref));
    }

    @Override
    public View view(User author, Snapshot snapshot) {
        String html = posts.preview(author, snapshot.content());
        return new View(
                List.of(
                        new Section(msg("Title"), snapshot.title()),
                        new Section(msg("Text"), StoredHtml.toLines(html))),
                html);
    }

    @Override
    public Entry restore(User author, EntryRef ref, LongPredicate basedOn, Snapshot snapshot) {
        PostChange change = new PostChange(
                Optional.of(snapshot.title()),
                Optional.of(snapshot.content()),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                null);
        return posts.update(author, ref, basedOn, change).entry();
    }
}
