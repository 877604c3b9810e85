package org.commonplace.app;

import jakarta.enterprise.inject.spi.CDI;
import jakarta.ws.rs.ApplicationPath;
import jakarta.ws.rs.core.Application;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.commonplace.kit.Registry;
import org.commonplace.kit.runtime.KitProviders;
import org.commonplace.web.json.JsonOutputWriter;
import org.commonplace.web.page.FormReader;

/** The JAX-RS application that serves the HTML pages. */
@ApplicationPath(SiteApplication.PATH)
public class SiteApplication extends Application {
    static final String PATH = "/";

    @Override
    public Set<Class<?>> getClasses() {
        return applicationClasses(PATH, KitProviders.forPages(), FormReader.class, JsonOutputWriter.class);
    }

    @Override
    public Map<String, Object> getProperties() {
        return ServerWorkarounds.JAX_RS_PROPERTIES;
    }

    /** Lists the classes of an {@code Application}. It uses a CDI lookup, because a server may ask before it has injected anything. */
    static Set<Class<?>> applicationClasses(String path, Set<Class<?>> kitProviders, Class<?>... ownProviders) {
        Set<Class<?>> classes =
                new HashSet<>(CDI.current().select(Registry.class).get().resources(path));
        classes.addAll(kitProviders);
        classes.addAll(List.of(ownProviders));
        return classes;
    }
}
