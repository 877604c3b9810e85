package org.commonplace.core;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.commonplace.annotation.ExtensionApi;

/** Collects validation errors by field, so that the user sees all of them at once. */
@ExtensionApi
public final class Problems {
    private final Map<String, List<String>> byField = new LinkedHashMap<>();

    public Problems add(String field, String message) {
        byField.computeIfAbsent(field, name -> new ArrayList<>()).add(message);
        return this;
    }

    public Problems check(boolean valid, String field, String message) {
        return valid ? this : add(field, message);
    }

    /** Counts code points, so that an emoji is one character and not two. */
    public Problems checkLength(String text, int limit, String field, String label) {
        return check(
                text.codePointCount(0, text.length()) <= limit,
                field,
                String.format(Locale.ROOT, "%s cannot be longer than %,d characters", label, limit));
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
        return byField.getOrDefault(field, List.of());
    }

    public Map<String, List<String>> asMap() {
        return Collections.unmodifiableMap(byField);
    }

    String first() {
        return byField.values().iterator().next().get(0);
    }
}
