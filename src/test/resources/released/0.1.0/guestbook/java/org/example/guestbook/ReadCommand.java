package org.example.guestbook;

import jakarta.json.JsonObject;
import org.commonplace.cli.client.ApiCommand;
import org.commonplace.cli.client.SiteClient;
import org.commonplace.cli.client.Terminal;
import picocli.CommandLine.Command;

@Command(name = "read", description = "Print the newest messages.")
public class ReadCommand extends ApiCommand {
    @Override
    protected void run(SiteClient site, Terminal terminal) {
        JsonObject answer = site.get("guestbook");
        answer.getJsonArray("messages")
                .forEach(message -> terminal.say(message.asJsonObject().getString("text")));
        terminal.result(answer);
    }
}
