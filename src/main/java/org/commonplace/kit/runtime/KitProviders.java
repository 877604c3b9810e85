package org.commonplace.kit.runtime;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.eclipse.krazo.core.ViewResponseFilter;
import org.eclipse.krazo.jaxrs.PostMatchingRequestFilter;
import org.eclipse.krazo.jaxrs.PreMatchingRequestFilter;
import org.jspecify.annotations.Nullable;

/**
 * The providers that an {@code Application} lists, and the one place that knows Krazo's.
 *
 * <p>Left alone, Krazo adds itself to every application, with filters that scan the class path and open an HTTP session
 * on each request. It skips that where {@link ViewResponseFilter} is already listed, so even the API lists it.
 */
public final class KitProviders {

    private KitProviders() {}

    public static Set<Class<?>> forApi() {
        return Set.of(
                MountFilter.class,
                HookFilter.class,
                HookFilter.Before.class,
                DispatchingMapper.class,
                DispatchingMapper.FailedCommit.class,
                ViewResponseFilter.class);
    }

    public static Set<Class<?>> forPages() {
        Set<Class<?>> providers = new HashSet<>(forApi());
        providers.addAll(Set.of(PreMatchingRequestFilter.class, PostMatchingRequestFilter.class));
        return providers;
    }

    /** The template that a controller chose, if this entity is its answer. */
    static Optional<String> viewOf(@Nullable Object entity) {
        return entity instanceof org.eclipse.krazo.engine.Viewable viewable
                ? Optional.of(viewable.getView())
                : Optional.empty();
    }
}
