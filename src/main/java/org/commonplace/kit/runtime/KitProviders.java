package org.commonplace.kit.runtime;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.eclipse.krazo.core.ViewResponseFilter;
import org.jspecify.annotations.Nullable;

/**
 * Lists the providers that an {@code Application} must register. Only this class and {@link KrazoContextFilter} refer to Krazo.
 *
 * <p>By default Krazo adds itself to every application, with filters that scan the class path and open an HTTP session
 * on each request. It skips that if {@link ViewResponseFilter} is already registered, so the API registers it too.
 */
public final class KitProviders {

    private KitProviders() {}

    public static Set<Class<?>> forApi() {
        return Set.of(
                MountFilter.class,
                HookFilter.class,
                HookFilter.BeforeHooksFeature.class,
                DispatchingExceptionMapper.class,
                DispatchingExceptionMapper.FailedCommitExceptionMapper.class,
                ViewResponseFilter.class);
    }

    public static Set<Class<?>> forPages() {
        Set<Class<?>> providers = new HashSet<>(forApi());
        providers.addAll(Set.of(KrazoContextFilter.BeforeMatching.class, KrazoContextFilter.AfterMatching.class));
        return providers;
    }

    /** Returns the name of the template that a controller chose, if this entity is a controller's result. */
    static Optional<String> viewOf(@Nullable Object entity) {
        return entity instanceof org.eclipse.krazo.engine.Viewable viewable
                ? Optional.of(viewable.getView())
                : Optional.empty();
    }
}
