package org.commonplace.blueprints.recipes.model;

import static org.commonplace.core.i18n.Message.msg;

import java.util.Optional;
import org.commonplace.core.Refusal;
import org.commonplace.core.i18n.Message;
import org.commonplace.core.text.Texts;

/** Parses a whole number from a form or a query. */
public final class TypedNumber {
    private TypedNumber() {}

    /** Returns empty for a field that was left empty. */
    public static Optional<Long> parse(String text, String field, Message invalid) {
        if (text.isBlank()) {
            return Optional.empty();
        }
        if (!text.strip().matches("\\p{Nd}{1,18}")) {
            throw new Refusal.Invalid(field, invalid);
        }
        return Optional.of(Long.parseLong(Texts.asciiDigits(text).strip()));
    }

    /** Parses the field {@code group_id}, which is empty for what is the member's own. */
    public static Optional<Long> groupId(String text) {
        return parse(text, "group_id", msg("Choose a group that you are in"));
    }
}
