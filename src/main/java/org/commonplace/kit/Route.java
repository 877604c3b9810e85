package org.commonplace.kit;

import static java.util.Objects.requireNonNull;

import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** One resource method at one URL. Its endpoint name joins the mount's name and the method's name, as in {@code blog.post}. */
public final class Route {
    private final Mount mount;
    private final Class<?> resource;
    private final Method method;
    private final String verb;
    private final PathTemplate declared;
    private final PathTemplate mounted;

    private Route(Mount mount, Class<?> resource, Method method, String verb) {
        this.mount = mount;
        this.resource = resource;
        this.method = method;
        this.verb = verb;
        String path = UrlPaths.join(pathOf(resource), pathOf(method));
        declared = new PathTemplate(path);
        mounted = new PathTemplate(mount.prefix() + stripPrefix(path));
        for (String variable : declared.variables()) {
            if (!mounted.variables().contains(variable) && !mount.defaults().containsKey(variable)) {
                throw new RegistrationException(
                        "%s needs {%s}, which the prefix of '%s' lacks. Add it, or give it a value with withDefault()."
                                .formatted(this, variable, mount.name()));
            }
        }
    }

    static List<Route> of(Mount mount) {
        List<Route> routes = new ArrayList<>();
        for (Class<?> part : mount.blueprint().parts) {
            if (part.isAnnotationPresent(Path.class)) {
                for (Method method : part.getMethods()) {
                    Stream.of(method.getAnnotations())
                            .map(annotation -> annotation.annotationType().getAnnotation(HttpMethod.class))
                            .filter(Objects::nonNull)
                            .forEach(verb -> routes.add(new Route(mount, part, method, verb.value())));
                }
            }
        }
        return routes;
    }

    private static String pathOf(AnnotatedElement element) {
        Path path = element.getAnnotation(Path.class);
        return path == null ? "" : path.value();
    }

    /** Removes the blueprint's prefix, with which every {@code @Path} must start. To be unique, a path may include the parents' prefixes too. */
    private String stripPrefix(String path) {
        List<String> prefixes = mount.registrationChain().stream()
                .map(registration -> registration.blueprint().prefix())
                .toList();
        for (int from = 0; from < prefixes.size(); from++) {
            String prefix = String.join("", prefixes.subList(from, prefixes.size()));
            if (UrlPaths.isUnder(path, prefix)) {
                return path.substring(prefix.length());
            }
        }
        throw new RegistrationException("%s is at '%s', outside blueprint '%s'. Start its @Path with '%s'."
                .formatted(this, path, mount.name(), mount.blueprint().prefix()));
    }

    public String endpoint() {
        return mount.name() + "." + method.getName();
    }

    /** The endpoint name that the route also has because of {@link MovedFrom}. */
    public Optional<String> formerEndpoint() {
        String parent = mount.name().substring(0, mount.name().lastIndexOf('.') + 1);
        return Optional.ofNullable(resource.getAnnotation(MovedFrom.class))
                .map(moved -> parent + moved.value() + "." + method.getName());
    }

    public String verb() {
        return verb;
    }

    /** The path below the context path, with its variables in braces. */
    public String path() {
        return mounted.toString().isEmpty() ? "/" : mounted.toString();
    }

    public Mount mount() {
        return mount;
    }

    public Class<?> resource() {
        return resource;
    }

    public Method method() {
        return method;
    }

    /** Whether the method or its class carries the annotation. */
    public boolean isMarked(Class<? extends Annotation> annotation) {
        return method.isAnnotationPresent(annotation) || resource.isAnnotationPresent(annotation);
    }

    PathTemplate declared() {
        return declared;
    }

    PathTemplate mounted() {
        return mounted;
    }

    /** Returns the path as declared to JAX-RS, filled with the values that were matched in the mounted path. */
    String declaredPath(Map<String, String> values) {
        return declared.fill(name -> values.containsKey(name)
                ? UrlPaths.escapeUnsafeCharacters(values.get(name))
                : UrlPaths.encode(requireNonNull(mount.defaults().get(name))));
    }

    /** Fills the mounted path with the values. As in Flask, a blueprint's index ends with a slash. */
    String pathWith(List<?> values) {
        Iterator<?> next = values.iterator();
        String path = mounted.fill(name -> UrlPaths.encode(next.next()));
        boolean index = verb.equals("GET") && method.getName().equals("index");
        return index || path.isEmpty() ? path + "/" : path;
    }

    @Override
    public String toString() {
        return resource.getSimpleName() + "." + method.getName() + "()";
    }
}
