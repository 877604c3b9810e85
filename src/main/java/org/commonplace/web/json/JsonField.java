package org.commonplace.web.json;

import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.commonplace.core.text.Words;
import org.jspecify.annotations.Nullable;

/** A record component as a JSON field, for the reader, the writer and the OpenAPI document to agree on. */
public record JsonField(String name, Type type, boolean optional, boolean nullable, Method accessor) {
    private static final Map<Class<?>, List<JsonField>> BY_RECORD = new ConcurrentHashMap<>();

    public static List<JsonField> of(Class<?> record) {
        return BY_RECORD.computeIfAbsent(
                record,
                type -> Stream.of(type.getRecordComponents()).map(JsonField::of).toList());
    }

    private static JsonField of(RecordComponent component) {
        boolean optional = component.getType() == Optional.class;
        return new JsonField(
                Words.snakeCase(component.getName()),
                optional ? lastArgument(component.getGenericType()) : component.getGenericType(),
                optional,
                component.getAnnotatedType().isAnnotationPresent(Nullable.class),
                component.getAccessor());
    }

    @Nullable
    Object valueIn(Record record) {
        try {
            return accessor.invoke(record);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Cannot read " + accessor, e);
        }
    }

    public static Class<?> classOf(Type type) {
        return (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
    }

    /** The type of a list's items or of a map's values. */
    public static Type lastArgument(Type type) {
        Type[] arguments = ((ParameterizedType) type).getActualTypeArguments();
        return arguments[arguments.length - 1];
    }
}
