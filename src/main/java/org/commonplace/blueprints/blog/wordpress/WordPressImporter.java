package org.commonplace.blueprints.blog.wordpress;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.commonplace.blueprints.blog.imports.BlogImporter;
import org.commonplace.blueprints.blog.imports.ForeignPost;
import org.commonplace.core.archive.Archive;
import org.commonplace.core.archive.ArchiveFile;
import org.commonplace.core.imports.ImportRun;
import org.commonplace.core.text.Texts;
import org.commonplace.web.feature.ImporterBinding;

/** Imports a WordPress export (WXR), which may be in several parts. Squarespace writes the same format. */
@ImporterBinding
@ApplicationScoped
public class WordPressImporter extends BlogImporter {
    static final String NAME = "wordpress";

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public String product() {
        return "WordPress";
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.REMOTE_PICTURES, Trait.AUTHORS);
    }

    @Override
    public boolean recognises(Archive archive) {
        return archive.candidates("xml").limit(100).anyMatch(WxrParser::isFeed);
    }

    @Override
    public void read(Archive archive, ImportRun run) {
        List<ArchiveFile> parts = archive.files().stream()
                .filter(file ->
                        file.extension().equals("xml") || (archive.files().size() <= 100 && WxrParser.isFeed(file)))
                .map(ArchiveFile::markUsed)
                .toList();
        WxrExportIndex index = WxrExportIndex.of(parts);
        Consumer<ForeignPost> writer = writerFor(run, "");
        Set<String> shownAttachments = new HashSet<>();
        parts.forEach(part -> WxrParser.read(part, item -> {
            String type = item.get("wp:post_type");
            if (WxrExportIndex.isPost(item)) {
                run.attempt(item.label(), () -> readPost(new WxrPost(item, index), run, writer, shownAttachments));
            } else if (item.name().equals("item")
                    && !Set.of("attachment", "wp_block").contains(type)) {
                run.skip(
                        item.label(), msg("only posts and pages are imported, and no {type}", Texts.excerpt(type, 60)));
            }
        }));
        index.attachments()
                .forEach(attachment -> reportAttachment(attachment, shownAttachments.contains(attachment.id()), run));
    }

    private static void readPost(
            WxrPost item, ImportRun run, Consumer<ForeignPost> writer, Set<String> shownAttachments) {
        if (item.isDiscarded()) {
            run.skip(item.item().label(), msg("in the bin, or never saved"));
            return;
        }
        ForeignPost post = item.toPost();
        post.content()
                .references()
                .forEach(reference ->
                        item.attachmentOf(reference).ifPresent(attachment -> shownAttachments.add(attachment.id())));
        writer.accept(post);
        item.item()
                .all("wp:comment")
                .forEach(comment -> WxrPost.reasonToSkip(comment)
                        .ifPresent(reason -> run.skip("comment " + comment.get("wp:comment_id"), reason)));
    }

    private static void reportAttachment(WxrExportIndex.Attachment attachment, boolean isShown, ImportRun run) {
        String label =
                "attachment " + attachment.url().replaceFirst("\\?.*", "").replaceFirst(".*/", "");
        if (!WordPressContent.isPicture(attachment.url())) {
            run.skip(label, msg("not a picture, so links to it still lead to the old site"));
        } else if (!isShown) {
            run.skip(label, msg("no post shows it"));
        } else if (!run.options().fetchMedia()) {
            run.skip(label, msg("pictures are fetched only on request (--fetch-media), which a second import can add"));
        }
    }
}
