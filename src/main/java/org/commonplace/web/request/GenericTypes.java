package org.commonplace.web.request;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;

/** Reads the parts of generic types. */
public final class GenericTypes {
    private GenericTypes() {}

    public static Class<?> classOf(Type type) {
        return (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
    }

    /** The type of a list's items or of a map's values. */
    public static Type lastArgument(Type type) {
        Type[] arguments = ((ParameterizedType) type).getActualTypeArguments();
        return arguments[arguments.length - 1];
    }
}
