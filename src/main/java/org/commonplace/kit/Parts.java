package org.commonplace.kit;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.spi.Bean;
import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.inject.Inject;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Looks up the CDI bean of a part, which is a class that a blueprint lists, such as a resource, hook or mapper. */
@ApplicationScoped
public class Parts {
    @Inject
    BeanManager beans;

    private final Map<Class<?>, Object> references = new ConcurrentHashMap<>();

    public <T> T get(Class<T> part) {
        return part.cast(references.computeIfAbsent(part, this::reference));
    }

    private Object reference(Class<?> part) {
        Bean<?> bean = beans.resolve(beans.getBeans(part));
        if (bean == null || !beans.isNormalScope(bean.getScope())) {
            throw new RegistrationException(
                    "%s is listed by a blueprint but has no scope. Annotate it with @ApplicationScoped or @RequestScoped."
                            .formatted(part.getName()));
        }
        return beans.getReference(bean, part, beans.createCreationalContext(bean));
    }
}
