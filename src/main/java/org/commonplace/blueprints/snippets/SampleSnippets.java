package org.commonplace.blueprints.snippets;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.commonplace.blueprints.snippets.file.FileText;
import org.commonplace.blueprints.snippets.file.SubmittedFile;
import org.commonplace.blueprints.snippets.model.SnippetEdit;
import org.commonplace.blueprints.snippets.model.SnippetService;
import org.commonplace.core.entry.Entry;
import org.commonplace.web.entry.Samples;

@SnippetsBinding
@ApplicationScoped
public class SampleSnippets implements Samples {
    private static final String SCRIPT = """
            #!/bin/sh
            # Keeps a week of backups: each day's replaces the one from seven days before.
            set -eu

            folder=${1:-/var/backups/commonplace}
            commonplace backup "$folder/$(date +%A).zip"
            """;

    @Inject
    SnippetService snippetService;

    @Override
    public Map<Entry, String> add(Cast cast) {
        List<SubmittedFile> files = List.of(
                new SubmittedFile("nightly.sh", "", FileText.utf8(SCRIPT)),
                new SubmittedFile(
                        "README.md",
                        "",
                        FileText.utf8("Run `nightly.sh` from cron, and copy the folder to **another machine**.\n")));
        return Map.of(
                snippetService
                        .create(
                                cast.coder(),
                                new SnippetEdit(
                                        Optional.of("A nightly backup"),
                                        Samples.tagged("shell"),
                                        Optional.empty(),
                                        Optional.empty(),
                                        Optional.empty(),
                                        Optional.of(files)))
                        .entry(),
                "Short enough that even I can read it.");
    }
}
