package org.commonplace.core;

import static org.commonplace.core.i18n.Message.msg;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.commonplace.annotation.ExtensionApi;
import org.commonplace.core.i18n.Message;

/** Collects validation errors by field, so that the user sees all of them at once. */
@ExtensionApi
public final class Problems {
    private final Map<String, List<Message>> byField = new LinkedHashMap<>();

    public Problems add(String field, String message) {
        return add(field, Message.lookUp(message));
    }

    public Problems add(String field, Message message) {
        byField.computeIfAbsent(field, name -> new ArrayList<>()).add(message);
        return this;
    }

    public Problems check(boolean valid, String field, String message) {
        return valid ? this : add(field, message);
    }

    public Problems check(boolean valid, String field, Message message) {
        return valid ? this : add(field, message);
    }

    /** Takes the field's label, and makes the message from it. */
    public Problems checkLength(String text, int limit, String field, String label) {
        return checkLength(
                text,
                limit,
                field,
                msg("{label} cannot be longer than {limit} characters", Message.lookUp(label), limit));
    }

    /** Counts code points, so that an emoji is one character and not two. */
    public Problems checkLength(String text, int limit, String field, Message tooLong) {
        return check(text.codePointCount(0, text.length()) <= limit, field, tooLong);
    }

    public void refuseIfAny() {
        if (!isEmpty()) {
            throw new Refusal.Invalid(this);
        }
    }

    public boolean isEmpty() {
        return byField.isEmpty();
    }

    public boolean has(String field) {
        return byField.containsKey(field);
    }

    public List<String> of(String field) {
        return byField.getOrDefault(field, List.of()).stream()
                .map(Message::toString)
                .toList();
    }

    public Map<String, List<String>> asMap() {
        Map<String, List<String>> texts = new LinkedHashMap<>();
        byField.keySet().forEach(field -> texts.put(field, of(field)));
        return Collections.unmodifiableMap(texts);
    }

    /** Returns a copy whose messages are in another language. */
    public Problems translated(Function<Message, String> translate) {
        Problems copy = new Problems();
        byField.forEach((field, messages) -> messages.forEach(message -> copy.add(field, translate.apply(message))));
        return copy;
    }

    Message first() {
        return byField.values().iterator().next().get(0);
    }
}
