package org.commonplace.web;

import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.commonplace.core.media.Upload;
import org.commonplace.core.text.Words;
import org.commonplace.web.json.JsonField;

/** The fields and files of a form, each name with all of its values in the order that they came. */
public record Fields(Map<String, List<String>> texts, Map<String, List<Upload>> files) {
    public static final Fields NONE = new Fields(Map.of(), Map.of());

    /** With the line ends that were typed: a browser sends each as CRLF. */
    public List<String> all(String name) {
        return texts.getOrDefault(name, List.of()).stream()
                .map(value -> value.replace("\r\n", "\n"))
                .toList();
    }

    /** Of a repeated field, the last value counts. */
    public Optional<String> one(String name) {
        return all(name).stream().reduce((earlier, later) -> later);
    }

    /** Fills a record whose components are strings, checkboxes, lists of strings or lists of uploads. */
    public <T> T bind(Class<T> type) {
        return Records.build(
                type, Stream.of(type.getRecordComponents()).map(this::valueOf).toArray());
    }

    private Object valueOf(RecordComponent component) {
        String name = Words.snakeCase(component.getName());
        if (component.getType() == List.class) {
            return JsonField.lastArgument(component.getGenericType()) == Upload.class
                    ? files.getOrDefault(name, List.of())
                    : all(name);
        }
        String value = one(name).orElse("");
        return component.getType() == boolean.class ? (Object) !value.isEmpty() : value;
    }
}
