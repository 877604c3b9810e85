package org.commonplace.blueprints.admin.commands;

import static java.util.stream.Collectors.joining;

import jakarta.json.Json;
import jakarta.json.JsonObject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.commonplace.cli.client.ApiCommand;
import org.commonplace.cli.client.CommandFailedException;
import org.commonplace.cli.client.SiteClient;
import org.commonplace.cli.client.Terminal;
import org.commonplace.kit.UrlPaths;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "users",
        description = "Manage accounts.",
        subcommands = {
            UsersCommand.CreateUserCommand.class,
            UsersCommand.ListUsersCommand.class,
            UsersCommand.PromoteUserCommand.class,
            UsersCommand.DemoteUserCommand.class,
            UsersCommand.DisableUserCommand.class,
            UsersCommand.EnableUserCommand.class,
            UsersCommand.ResetPasswordCommand.class,
            UsersCommand.InviteUserCommand.class,
            UsersCommand.ResetSecondFactorCommand.class
        })
public final class UsersCommand {
    private static final String ACCOUNTS = "admin/users";

    private UsersCommand() {}

    private static Optional<JsonObject> find(SiteClient site, String login) {
        return site.all(ACCOUNTS + "?q=" + UrlPaths.encode(login), "users").stream()
                .filter(user ->
                        Stream.of("username", "email").map(user::getString).anyMatch(login::equalsIgnoreCase))
                .findFirst();
    }

    private static String routeOf(JsonObject account) {
        return ACCOUNTS + "/" + account.getString("username");
    }

    private static String formatFlags(JsonObject account) {
        return Stream.of("admin", "disabled", "dormant")
                .filter(account::getBoolean)
                .collect(joining(", "));
    }

    private static void showLink(Terminal terminal, JsonObject link) {
        terminal.result(link, link.getString("url"));
    }

    @Command(name = "create", description = "Make an account. Its password is asked for, or read from standard input.")
    static final class CreateUserCommand extends ApiCommand {
        @Parameters(paramLabel = "USERNAME", arity = "0..1", description = "By default it is made from the address.")
        String username = "";

        @Option(names = "--email", required = true, paramLabel = "ADDRESS", description = "Their e-mail address.")
        String email = "";

        @Option(names = "--admin", description = "Make them an admin.")
        boolean admin;

        @Override
        protected void run(SiteClient site, Terminal terminal) throws IOException {
            site.get("admin/site"); // Fail before the password prompt if the site is unreachable.
            JsonObject created = site.post(
                    ACCOUNTS,
                    Map.of("username", username, "email", email, "password", terminal.newPassword(), "admin", admin));
            terminal.result(created, "Created " + (admin ? "the admin " : "") + created.getString("username") + ".");
        }
    }

    @Command(name = "list", description = "List accounts, newest first.")
    static final class ListUsersCommand extends ApiCommand {
        @Override
        protected void run(SiteClient site, Terminal terminal) {
            List<JsonObject> accounts = site.all(ACCOUNTS, "users");
            List<List<String>> rows = new ArrayList<>(List.of(List.of("USERNAME", "E-MAIL", "JOINED", "STANDING")));
            accounts.forEach(each -> rows.add(List.of(
                    each.getString("username"),
                    each.getString("email"),
                    each.getString("created_at").substring(0, 10),
                    formatFlags(each))));
            terminal.table(
                    Json.createObjectBuilder()
                            .add("users", Json.createArrayBuilder(accounts))
                            .build(),
                    rows);
        }
    }

    abstract static class AccountCommand extends ApiCommand {
        @Parameters(paramLabel = "USERNAME", description = "A user name or an e-mail address.")
        String login = "";

        JsonObject account(SiteClient site) {
            return find(site, login)
                    .orElseThrow(() -> new CommandFailedException("There is no account '" + login + "'"));
        }
    }

    abstract static class SetAccountFlagCommand extends AccountCommand {
        private final Map<String, Boolean> change;
        private final String outcome;

        SetAccountFlagCommand(String field, boolean value, String outcome) {
            this.change = Map.of(field, value);
            this.outcome = outcome;
        }

        @Override
        protected void run(SiteClient site, Terminal terminal) {
            JsonObject changed = site.put(routeOf(account(site)), change);
            terminal.result(changed, changed.getString("username") + " is " + outcome + ".");
        }
    }

    @Command(name = "promote", description = "Make a member an admin.")
    static final class PromoteUserCommand extends SetAccountFlagCommand {
        PromoteUserCommand() {
            super("admin", true, "an admin");
        }
    }

    @Command(name = "demote", description = "Make an admin an ordinary member.")
    static final class DemoteUserCommand extends SetAccountFlagCommand {
        DemoteUserCommand() {
            super("admin", false, "not an admin");
        }
    }

    @Command(name = "disable", description = "Sign a member out everywhere and keep them out. What they wrote stays.")
    static final class DisableUserCommand extends SetAccountFlagCommand {
        DisableUserCommand() {
            super("disabled", true, "disabled");
        }
    }

    @Command(name = "enable", description = "Let a disabled member in again.")
    static final class EnableUserCommand extends SetAccountFlagCommand {
        EnableUserCommand() {
            super("disabled", false, "enabled");
        }
    }

    @Command(
            name = "reset-password",
            description =
                    "Set a password, asked for or read from standard input, and end the member's sessions and tokens.")
    static final class ResetPasswordCommand extends AccountCommand {
        @Option(names = "--link", description = "Print a link with which they choose one themselves.")
        boolean link;

        @Override
        protected void run(SiteClient site, Terminal terminal) throws IOException {
            JsonObject account = account(site);
            String password = link ? "" : terminal.newPassword();
            JsonObject reset = site.post(routeOf(account) + "/reset-links", Map.of());
            if (link) {
                showLink(terminal, reset);
                return;
            }
            site.put("password-resets", Map.of("token", reset.getString("token"), "password", password));
            terminal.result(
                    Json.createObjectBuilder(account).add("dormant", false).build(),
                    account.getString("username") + " has a new password.");
        }
    }

    @Command(
            name = "reset-second-factor",
            description = "Remove a member's authenticator app and recovery codes. They are told by email.")
    static final class ResetSecondFactorCommand extends AccountCommand {
        @Override
        protected void run(SiteClient site, Terminal terminal) {
            JsonObject account = account(site);
            site.delete(routeOf(account) + "/totp");
            terminal.result(account, account.getString("username") + " can sign in without a code.");
        }
    }

    @Command(name = "invite", description = "Print a link for one new member, good for 7 days.")
    static final class InviteUserCommand extends ApiCommand {
        @Parameters(
                paramLabel = "WHO",
                arity = "0..1",
                description =
                        "An e-mail address to mail the invite to, or an imported author, whose link opens the account that waits for them.")
        String who = "";

        @Override
        protected void run(SiteClient site, Terminal terminal) {
            Optional<JsonObject> account = who.isEmpty() ? Optional.empty() : find(site, who);
            if (who.isEmpty()) {
                showLink(terminal, site.post("invites", Map.of()));
            } else if (account.isPresent() && account.get().getBoolean("dormant")) {
                showLink(terminal, site.post(routeOf(account.get()) + "/reset-links", Map.of()));
            } else if (account.isPresent()) {
                throw new CommandFailedException(
                        who + " has an account already. 'users reset-password' lets them back in");
            } else {
                site.post("invites/mail", Map.of("email", who));
                terminal.result(
                        Json.createObjectBuilder().add("email", who).build(),
                        "An invite is on its way to " + who + ".");
            }
        }
    }
}
