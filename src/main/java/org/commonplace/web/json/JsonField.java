package org.commonplace.web.json;

import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.commonplace.core.text.ExternalNames;
import org.commonplace.web.request.GenericTypes;
import org.jspecify.annotations.Nullable;

/** Describes a record component as a JSON field. The reader, the writer and the OpenAPI document all use it, so they agree. */
public record JsonField(String name, Type type, boolean optional, boolean nullable, List<Method> accessors) {
    private static final Map<Class<?>, List<JsonField>> BY_RECORD = new ConcurrentHashMap<>();

    public static List<JsonField> of(Class<?> record) {
        return BY_RECORD.computeIfAbsent(record, type -> fields(type, List.of()).toList());
    }

    private static Stream<JsonField> fields(Class<?> record, List<Method> outer) {
        return Stream.of(record.getRecordComponents()).flatMap(component -> {
            List<Method> accessors = Stream.concat(outer.stream(), Stream.of(component.getAccessor()))
                    .toList();
            return component.isAnnotationPresent(Inline.class)
                    ? fields(component.getType(), accessors)
                    : Stream.of(of(component, accessors));
        });
    }

    private static JsonField of(RecordComponent component, List<Method> accessors) {
        boolean optional = component.getType() == Optional.class;
        Type type = optional ? GenericTypes.lastArgument(component.getGenericType()) : component.getGenericType();
        boolean clearable = GenericTypes.classOf(type) == Optional.class;
        return new JsonField(
                ExternalNames.snakeCase(component.getName()),
                clearable ? GenericTypes.lastArgument(type) : type,
                optional,
                clearable || component.getAnnotatedType().isAnnotationPresent(Nullable.class),
                accessors);
    }

    @Nullable
    Object valueIn(Record record) {
        try {
            Object value = record;
            for (Method accessor : accessors) {
                value = accessor.invoke(value);
            }
            return value;
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Cannot read " + accessors, e);
        }
    }
}
