package org.commonplace.kit;

import java.util.Set;

/** Where a request belongs. */
public sealed interface Match {

    /** The route's blueprint or, failing a route, the nearest one by prefix. */
    Mount mount();

    /** A route, and the path below its application by which JAX-RS knows it. */
    record Found(Route route, String declaredPath) implements Match {
        @Override
        public Mount mount() {
            return route.mount();
        }
    }

    /** No route. With {@code allowed} methods the path exists, but not for the method asked for. */
    record Missed(Mount mount, Set<String> allowed) implements Match {}
}
