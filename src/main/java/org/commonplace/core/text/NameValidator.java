package org.commonplace.core.text;

import static org.commonplace.core.i18n.Message.msg;

import org.commonplace.core.Problems;

/** Validates a required field called {@code name}. */
public final class NameValidator {
    private NameValidator() {}

    /** Returns the name as one line, and adds to the problems if it is empty or too long. */
    public static String check(String name, int limit, Problems problems) {
        String line = Texts.oneLine(name);
        problems.check(!Texts.looksEmpty(line), "name", msg("Name cannot be empty"))
                .checkLength(line, limit, "name", msg("Name cannot be longer than {limit} characters", limit));
        return line;
    }

    /** Like {@link #check}, for a form that has no other field to validate. */
    public static String require(String name, int limit) {
        Problems problems = new Problems();
        String line = check(name, limit, problems);
        problems.refuseIfAny();
        return line;
    }
}
