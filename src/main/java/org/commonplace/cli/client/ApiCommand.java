package org.commonplace.cli.client;

import static java.util.Objects.requireNonNull;

import jakarta.json.JsonObject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.Callable;
import org.commonplace.annotation.ExtensionApi;
import org.commonplace.annotation.Internal;
import org.commonplace.core.Disk;
import org.commonplace.core.Refusal;
import org.commonplace.core.settings.TargetSite;
import org.commonplace.core.settings.local.LocalSettings;
import org.commonplace.core.text.Texts;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The base of commands that call the running site. It adds {@code --json}, and reports a failure as one line and exit status 1. */
@ExtensionApi
public abstract class ApiCommand implements Callable<Integer> {
    @Option(names = "--json", description = "Print the result as JSON.")
    boolean json;

    @Spec
    @Nullable
    CommandSpec spec;

    String blueprint = "";

    protected abstract void run(SiteClient site, Terminal terminal) throws IOException;

    /** Returns true if the command has done its work without a site, so that it needs no credential either. */
    @Internal
    protected boolean runOffline(Terminal terminal) throws IOException {
        return false;
    }

    @Override
    public final Integer call() {
        CommandLine command = requireNonNull(spec).commandLine();
        SiteClient site = null;
        String failure;
        try (Terminal terminal = new Terminal(command.getOut(), command.getErr(), json)) {
            if (!runOffline(terminal)) {
                site = new SiteClient(TargetSite.read(LocalSettings.source()));
                run(site, terminal);
            }
            return 0;
        } catch (CommandFailedException e) {
            failure = e.status() == 404 && site != null && isBlueprintDisabled(site)
                    ? "The blueprint '%s' is switched off at %s. COMMONPLACE_BLUEPRINTS switches it on"
                            .formatted(blueprint, site)
                    : e.getMessage();
        } catch (Refusal e) {
            failure = e.getMessage();
        } catch (IOException e) {
            failure = Disk.describe(e);
        } catch (UncheckedIOException e) {
            failure = Disk.describe(requireNonNull(e.getCause()));
        }
        command.getErr().println(Texts.printable(String.valueOf(failure)).replaceFirst("\\.?$", "."));
        return 1;
    }

    private boolean isBlueprintDisabled(SiteClient site) {
        try {
            return site.get("admin/blueprints").getJsonArray("blueprints").getValuesAs(JsonObject.class).stream()
                    .noneMatch(each -> each.getString("name").equals(blueprint) && each.getBoolean("on"));
        } catch (CommandFailedException notAnAdmin) {
            return false;
        }
    }
}
