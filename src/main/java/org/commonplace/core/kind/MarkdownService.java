package org.commonplace.core.kind;

import jakarta.inject.Inject;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongPredicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.commonplace.core.Problems;
import org.commonplace.core.account.User;
import org.commonplace.core.account.Viewer;
import org.commonplace.core.cache.Changes;
import org.commonplace.core.cache.EntityCache;
import org.commonplace.core.content.ContentRenderer;
import org.commonplace.core.content.RenderedKind;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.EntryRef;
import org.commonplace.core.entry.Outline;
import org.commonplace.core.entry.Revision;
import org.commonplace.core.text.Markdown;
import org.jspecify.annotations.Nullable;

/** The service of a kind whose body is Markdown. It renders the text before it takes any lock, because a long text is slow. */
public abstract class MarkdownService<B extends MarkdownBody, C extends MarkdownService.Change>
        extends AbstractKindService<MarkdownEntry, B, C>
        implements KindService.Creator<MarkdownEntry, C>, RenderedKind {
    @Inject
    protected ContentRenderer renderer;

    @Inject
    Changes changes;

    private final EntityCache<B> cache = new EntityCache<>(
            2_000_000, body -> 100 + body.content().length() + body.html().length());

    public interface Change {
        Optional<String> content();
    }

    /** A rendered text that is about to be saved. For a new entry, {@code before} is empty. The outline is the one before the edit. */
    public record Edit(
            Optional<MarkdownEntry> before,
            Outline outline,
            String content,
            Markdown.Rendered text,
            Problems problems) {

        public Revision toRevision(Outline after, @Nullable Instant publishedAt) {
            return Revision.of(after.title(), text, after.tags(), after.visibility(), publishedAt)
                    .addressedTo(after.audience());
        }
    }

    protected MarkdownService(String kind, Class<B> bodyType, Supplier<B> newBody) {
        super(kind, bodyType, item -> {
            B body = newBody.get();
            body.fill(item);
            return body;
        });
    }

    protected abstract Markdown syntax();

    protected abstract Markdown.Rendered render(User author, String content, Problems problems);

    /** Returns the entry's new state, and adds whatever is wrong with the change to the edit's problems. */
    protected abstract Revision toRevision(C change, Edit edit);

    @Override
    protected MarkdownEntry join(Viewer viewer, Entry entry, B body) {
        return new MarkdownEntry(entry, body.content(), body.html());
    }

    @Override
    public MarkdownEntry read(Viewer viewer, EntryRef ref) {
        Entry entry = entries.find(viewer, ref);
        B body = bodies(List.of(entry)).get(entry.id());
        return body == null ? super.read(viewer, ref) : join(viewer, entry, body);
    }

    @Override
    public Map<Long, B> bodies(List<Entry> page) {
        return cache.getAll(changes, page, Entry::row, this::loadBodies);
    }

    protected Map<Long, B> loadBodies(List<Entry> page) {
        return super.bodies(page);
    }

    @Override
    public MarkdownEntry create(User author, C change) {
        Problems problems = new Problems();
        String content = change.content().orElse("");
        Edit edit = new Edit(
                Optional.empty(), entries.blankOutline(), content, render(author, content, problems), problems);
        return insert(
                author,
                validate(change, edit),
                entry -> new MarkdownEntry(entry, content, edit.text().html()));
    }

    @Override
    public MarkdownEntry update(User author, EntryRef ref, LongPredicate basedOn, C change) {
        entries.findOwn(author, ref); // Nothing is rendered for someone who may not change the entry.
        Problems problems = new Problems();
        Optional<Markdown.Rendered> sent = change.content().map(content -> render(author, content, problems));
        return lockAndUpdate(author, ref, basedOn, before -> {
            Markdown.Rendered text = sent.orElseGet(() -> Markdown.stored(before.html()));
            Outline outline = new Outline(
                    before.entry().title(),
                    before.explicitTags(),
                    before.entry().audience());
            Edit edit =
                    new Edit(Optional.of(before), outline, change.content().orElse(before.content()), text, problems);
            entries.revise(before.entry(), validate(change, edit));
            return new MarkdownEntry(before.entry(), edit.content(), text.html());
        });
    }

    @Override
    public void renderAgain(Entry locked) {
        findBody(locked).ifPresent(body -> {
            String html = renderer.refresh(locked, syntax(), body.content(), body.html(), UnaryOperator.identity());
            if (!html.equals(body.html())) {
                body.fill(new MarkdownEntry(locked, body.content(), html));
            }
        });
    }

    private Revision validate(C change, Edit edit) {
        Revision revision = toRevision(change, edit);
        edit.problems().refuseIfAny();
        return revision;
    }
}
