package org.commonplace.cli.client;

import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of every command that imports an export, as a picocli mixin. */
public final class ImportFlags {
    @Option(names = "--dry-run", description = "Only say what would be imported, and who could see it.")
    boolean dryRun;

    @Mixin
    PublishOptions publishing = new PublishOptions();

    public boolean isDryRun() {
        return dryRun;
    }

    public PublishOptions publishing() {
        return publishing;
    }
}
