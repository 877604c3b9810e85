package org.commonplace.kit;

import java.util.Set;

/** The result of matching a request against the routes. */
public sealed interface Match {

    /** The mount of the matched route or, if no route matched, the nearest mount by prefix. */
    Mount mount();

    /** A matched route, and its path as declared to JAX-RS, relative to its application. */
    record Found(Route route, String declaredPath) implements Match {
        @Override
        public Mount mount() {
            return route.mount();
        }
    }

    /** No route matched. If {@code allowed} is not empty, the path exists but does not support the request's method. */
    record Missed(Mount mount, Set<String> allowed) implements Match {}
}
