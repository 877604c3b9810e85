package org.commonplace.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import org.commonplace.core.settings.SetupException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The entry point of {@code bin/commonplace}. */
@Command(
        name = "commonplace",
        description = "Runs a Commonplace site, and manages one that is running.",
        footer =
                "%nCommands find the site through its data directory, COMMONPLACE_DATA. For a site on another machine, set COMMONPLACE_SITE and COMMONPLACE_TOKEN.",
        subcommands = {ServeCommand.class, HealthCommand.class, CompletionCommand.class})
public final class Main {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    private Main() {}

    @SuppressWarnings("SystemConsoleNull") // jvm.options keeps the console null without a terminal, on every JDK.
    public static void main(String[] arguments) throws IOException {
        CommandLine commands = new CommandLine(new Main());
        boolean serving = arguments.length > 0 && arguments[0].equals("serve");
        Charset charset = System.console() == null ? UTF_8 : System.console().charset();
        PrintWriter err = new PrintWriter(System.err, true, charset);
        try {
            // The server has its own class loader for the WAR, and should not keep a second one in memory.
            if (!serving && !(arguments.length > 0 && arguments[0].equals("health"))) {
                WarClassLoader.addCommandsTo(commands);
            }
        } catch (SetupException e) {
            err.println(e.getMessage());
            System.exit(1);
        }
        commands.setOut(new PrintWriter(System.out, true, charset))
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler(Main::handleUsageError)
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    if (failure instanceof SetupException) {
                        err.println((serving ? SetupException.HEADLINE : "") + failure.getMessage());
                        return 1;
                    }
                    throw failure;
                });
        System.exit(commands.execute(arguments));
    }

    private static int handleUsageError(CommandLine.ParameterException usageError, String[] arguments) {
        CommandLine command = usageError.getCommandLine();
        if (String.valueOf(usageError.getMessage()).startsWith("Missing required subcommand")) {
            command.usage(command.getErr());
        } else {
            command.getErr()
                    .printf(
                            "%s. See '%s --help'.%n",
                            usageError.getMessage(), command.getCommandSpec().qualifiedName());
        }
        return CommandLine.ExitCode.USAGE;
    }
}
