package org.commonplace.cli.client;

import java.util.List;
import java.util.stream.Stream;
import org.commonplace.core.settings.BlueprintSettings;
import org.commonplace.core.settings.SetupException;
import org.commonplace.core.settings.local.LocalSettings;
import org.commonplace.kit.Blueprint;
import org.commonplace.kit.Catalog;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** Collects the commands of every blueprint on the class path. */
public final class BlueprintCommands {
    private BlueprintCommands() {}

    /** Hides the commands of blueprints that the local settings disable. They still run, because the site may have other settings. */
    public static void addTo(CommandLine root) {
        Catalog catalog = Catalog.load();
        List<String> chosen = chosen(catalog);
        for (Blueprint blueprint : catalog.blueprints()) {
            boolean off = blueprint.activation() != Blueprint.Activation.ALWAYS && !chosen.contains(blueprint.name());
            Blueprint.Commands commands = blueprint.commands();
            commands.appWide().forEach(command -> add(root, new CommandLine(command), blueprint, off));
            if (!commands.grouped().isEmpty()) {
                CommandLine group = new CommandLine(CommandSpec.create().name(blueprint.name()));
                group.getCommandSpec().usageMessage().description(commands.description());
                commands.grouped().forEach(group::addSubcommand);
                add(root, group, blueprint, off);
            }
        }
    }

    private static void add(CommandLine root, CommandLine command, Blueprint owner, boolean hidden) {
        command.getCommandSpec().usageMessage().hidden(hidden);
        root.addSubcommand(command);
        Stream.concat(Stream.of(command), command.getSubcommands().values().stream())
                .forEach(each -> {
                    if (each.getCommand() instanceof ApiCommand own) {
                        own.blueprint = owner.name();
                    }
                });
    }

    /** The setting may name an extension whose jar this user has not loaded, which must not keep the other commands from running. */
    private static List<String> chosen(Catalog catalog) {
        BlueprintSettings settings = LocalSettings.read().blueprints();
        try {
            return settings.chosen(catalog.names()).orElseGet(catalog::defaults);
        } catch (SetupException unknownName) {
            return catalog.names();
        }
    }
}
