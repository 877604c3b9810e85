package org.commonplace.app;

import jakarta.ws.rs.ApplicationPath;
import jakarta.ws.rs.core.Application;
import java.util.Map;
import java.util.Set;
import org.commonplace.kit.runtime.KitProviders;
import org.commonplace.web.json.JsonInputReader;
import org.commonplace.web.json.JsonOutputWriter;
import org.commonplace.web.json.UploadInputReader;

/** The JAX-RS application that serves the JSON API. */
@ApplicationPath(ApiApplication.PATH)
public class ApiApplication extends Application {
    static final String PATH = "/api";

    @Override
    public Set<Class<?>> getClasses() {
        return SiteApplication.applicationClasses(
                PATH, KitProviders.forApi(), JsonInputReader.class, UploadInputReader.class, JsonOutputWriter.class);
    }

    @Override
    public Map<String, Object> getProperties() {
        return ServerWorkarounds.JAX_RS_PROPERTIES;
    }
}
