package org.commonplace.blueprints.blog.ghost;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonplace.blueprints.blog.imports.BlogImporter;
import org.commonplace.blueprints.blog.imports.ForeignPost;
import org.commonplace.core.archive.Archive;
import org.commonplace.core.archive.ArchiveFile;
import org.commonplace.core.archive.ArchiveIndex;
import org.commonplace.core.archive.JsonFile;
import org.commonplace.core.imports.ImportRun;
import org.commonplace.web.feature.ImporterBinding;

/** Imports a Ghost export, from version 0.x on. */
@ImporterBinding
@ApplicationScoped
public class GhostImporter extends BlogImporter {
    static final String NAME = "ghost";

    private static final Pattern EXPORT = Pattern.compile(
            "\"db\"\\s*:\\s*\\[\\s*\\{|\"exported_on\"\\s*:|\"data\"\\s*:\\s*\\{\\s*\"(posts|tags|users|settings|posts_\\w+)\"\\s*:\\s*\\[");

    private static final Pattern EXPORT_TIME = Pattern.compile("\"exported_on\"\\s*:\\s*\"?(\\d{1,18})");

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public String product() {
        return "Ghost";
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.REMOTE_PICTURES, Trait.NEEDS_SITE_URL, Trait.AUTHORS);
    }

    @Override
    public boolean recognises(Archive archive) {
        return exports(archive).findAny().isPresent();
    }

    @Override
    public void read(Archive archive, ImportRun run) {
        ArchiveIndex files = new ArchiveIndex(archive);
        Consumer<ForeignPost> writer = writerFor(
                run,
                run.soleAuthor()
                        .filter(author -> author.id() != run.starter().id())
                        .map(author -> author.id() + " ")
                        .orElse(""));
        List<ArchiveFile> exports = exports(archive).toList();
        long newest =
                exports.stream().mapToLong(GhostImporter::exportTime).max().orElse(0);
        for (ArchiveFile file : exports) {
            // Ghost keeps backups in its content folder, which have posts that were deleted or hidden since.
            if (exportTime(file) < newest) {
                run.skip(file.markUsed().path(), msg("a newer export is imported instead"));
                continue;
            }
            GhostSite site =
                    GhostSite.read(file.markUsed(), files, run.options().siteUrl());
            JsonFile.readRows(file, Set.of("posts"), (table, row) -> {
                GhostPost post = new GhostPost(row, site);
                run.attempt(post.label(), () -> writer.accept(post.toPost()));
            });
            site.unusedTables()
                    .forEach(table -> run.skip(table, msg("only posts and pages are imported, and no {type}", table)));
        }
    }

    private static long exportTime(ArchiveFile export) {
        Matcher time = EXPORT_TIME.matcher(export.headText());
        return time.find() ? Long.parseLong(time.group(1)) : 0;
    }

    private static Stream<ArchiveFile> exports(Archive archive) {
        return archive.candidates("json").limit(100).filter(file -> {
            String head = file.headText().replace("\uFEFF", "").stripLeading();
            return head.startsWith("{") && EXPORT.matcher(head).find();
        });
    }
}
