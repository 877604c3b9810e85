package org.commonplace.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import org.commonplace.core.settings.SetupException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** {@code bin/commonplace}. */
@Command(
        name = "commonplace",
        description = "Runs a Commonplace site.",
        subcommands = {Serve.class, HealthCheck.class})
public final class Main {

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    private Main() {}

    public static void main(String[] arguments) {
        CommandLine commands = new CommandLine(new Main())
                .setErr(new PrintWriter(System.err, true, UTF_8))
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    if (failure instanceof SetupException) {
                        command.getErr().println(SetupException.HEADLINE + failure.getMessage());
                        return 1;
                    }
                    throw failure;
                });
        System.exit(commands.execute(arguments));
    }
}
