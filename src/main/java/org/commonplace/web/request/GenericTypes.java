package org.commonplace.web.request;

import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.List;
import java.util.stream.Stream;
import org.commonplace.kit.Route;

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

    /** Replaces a type variable of a superclass with the type that the subclass gives it. Any other type is returned as it is. */
    public static Type resolve(Type type, Class<?> subclass) {
        if (!(type instanceof TypeVariable<?> variable) || subclass == Object.class) {
            return type;
        }
        Type inParent = resolve(variable, subclass.getSuperclass());
        int index = List.<Type>of(subclass.getSuperclass().getTypeParameters()).indexOf(inParent);
        return index >= 0 && subclass.getGenericSuperclass() instanceof ParameterizedType parent
                ? parent.getActualTypeArguments()[index]
                : inParent;
    }

    /** The classes of a route's parameters, as its resource sees them if it inherits the method. */
    public static Stream<Class<?>> parametersOf(Route route) {
        return Stream.of(route.method().getGenericParameterTypes())
                .map(type ->
                        type instanceof GenericArrayType ? Object[].class : classOf(resolve(type, route.resource())));
    }
}
