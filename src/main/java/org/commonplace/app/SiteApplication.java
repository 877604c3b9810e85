package org.commonplace.app;

import jakarta.ws.rs.ApplicationPath;
import jakarta.ws.rs.core.Application;
import java.util.Map;
import java.util.Set;
import org.commonplace.kit.runtime.KitProviders;
import org.commonplace.web.page.FormReader;

/** The JAX-RS application that serves the HTML pages. */
@ApplicationPath(SiteApplication.PATH)
public class SiteApplication extends Application {
    static final String PATH = "/";

    @Override
    public Set<Class<?>> getClasses() {
        return Factory.applicationClasses(PATH, KitProviders.forPages(), FormReader.class);
    }

    @Override
    public Map<String, Object> getProperties() {
        return ServerWorkarounds.JAX_RS_PROPERTIES;
    }
}
