package org.commonplace.web.entry;

import java.util.List;
import org.commonplace.web.json.JsonOutput;

/** The choices that a field offers while someone is typing in it. */
public record Suggestions(List<Suggestion> suggestions) implements JsonOutput {
    public static final int MAX = 6;

    /** The value is what choosing it inserts or opens. The detail may be empty. */
    public record Suggestion(String value, String label, String detail) {}
}
