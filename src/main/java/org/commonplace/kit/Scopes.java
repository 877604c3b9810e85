package org.commonplace.kit;

import jakarta.ws.rs.NameBinding;
import jakarta.ws.rs.ext.ExceptionMapper;
import java.lang.annotation.Annotation;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The hooks, mappers and context values that apply to a mount or route: the application's, then each parent's, then its own. */
public final class Scopes {
    private final List<List<Class<?>>> levels;
    private final Map<Class<?>, List<?>> byType = new ConcurrentHashMap<>();

    private Scopes(List<List<Class<?>>> levels) {
        this.levels = levels;
    }

    static Scopes of(Mount mount, List<Mount> all, Predicate<Class<? extends Annotation>> marked) {
        List<Class<?>> appWide = new ArrayList<>(mount.app().parts);
        all.stream()
                .filter(other -> other.app().equals(mount.app()))
                .flatMap(other -> other.blueprint().appWideParts.stream())
                .distinct()
                .forEach(appWide::add);
        List<Blueprint> blueprints =
                mount.registrationChain().stream().map(Registration::blueprint).toList();
        Predicate<Class<? extends Annotation>> bound = marked.or(binding ->
                blueprints.stream().anyMatch(blueprint -> blueprint.binding().equals(binding)));
        return new Scopes(Stream.concat(Stream.of(appWide), blueprints.stream().map(blueprint -> blueprint.parts))
                .map(level ->
                        level.stream().filter(part -> applies(part, bound)).toList())
                .toList());
    }

    /** As in JAX-RS, a provider applies only if all its name bindings are present. A parent's binding also counts for its children. */
    private static boolean applies(Class<?> part, Predicate<Class<? extends Annotation>> bound) {
        return Stream.of(part.getAnnotations())
                .map(Annotation::annotationType)
                .filter(type -> type.isAnnotationPresent(NameBinding.class))
                .allMatch(bound);
    }

    static <T> List<Class<? extends T>> ofType(Class<T> type, List<Class<?>> parts) {
        return parts.stream()
                .filter(type::isAssignableFrom)
                .<Class<? extends T>>map(part -> part.asSubclass(type))
                .toList();
    }

    /** The parts of a type, from the application's to the child's. */
    @SuppressWarnings("unchecked") // Each list holds only subclasses of its key.
    public <T> List<Class<? extends T>> inward(Class<T> type) {
        return (List<Class<? extends T>>) byType.computeIfAbsent(
                type,
                unused -> levels.stream()
                        .flatMap(level -> ofType(type, level).stream())
                        .toList());
    }

    /** The parts of a type, from the child's to the application's. */
    public <T> List<Class<? extends T>> outward(Class<T> type) {
        List<Class<? extends T>> parts = new ArrayList<>(inward(type));
        Collections.reverse(parts);
        return parts;
    }

    /** Finds the innermost scope that has a mapper for this exception, and returns its mapper for the most specific exception class. */
    public Optional<Class<?>> mapperFor(Throwable failure) {
        for (int i = levels.size() - 1; i >= 0; i--) {
            for (Class<?> thrown = failure.getClass(); thrown != Object.class; thrown = thrown.getSuperclass()) {
                for (Class<?> part : levels.get(i)) {
                    if (maps(part, thrown)) {
                        return Optional.of(part);
                    }
                }
            }
        }
        return Optional.empty();
    }

    private static boolean maps(Class<?> part, Class<?> thrown) {
        return thrown.equals(mappedBy(part, Map.of()));
    }

    /** Returns the type argument that a type passes to {@code ExceptionMapper}, resolved through any generic supertypes. */
    private static @Nullable Type mappedBy(Type type, Map<Type, Type> inherited) {
        Class<?> raw = (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
        Map<Type, Type> arguments = new HashMap<>();
        if (type instanceof ParameterizedType generic) {
            Type[] given = generic.getActualTypeArguments();
            for (int i = 0; i < given.length; i++) {
                arguments.put(raw.getTypeParameters()[i], inherited.getOrDefault(given[i], given[i]));
            }
        }
        if (raw == ExceptionMapper.class) {
            return arguments.get(raw.getTypeParameters()[0]);
        }
        return Stream.concat(Stream.of(raw.getGenericInterfaces()), Stream.ofNullable(raw.getGenericSuperclass()))
                .flatMap(parent -> Stream.ofNullable(mappedBy(parent, arguments)))
                .findFirst()
                .orElse(null);
    }
}
