package org.commonplace.app;

import org.commonplace.cli.client.BlueprintCommands;
import picocli.CommandLine;

/** Adds the commands that are loaded from the WAR. The launcher calls it by name. */
public final class ApplicationCommands {
    private ApplicationCommands() {}

    public static void addTo(CommandLine root) {
        BlueprintCommands.addTo(root);
        root.addSubcommand(new NewBlueprintCommand());
    }
}
