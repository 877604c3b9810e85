package org.commonplace.kit;

import java.util.Map;

/** Gives values to every template of its blueprint, or of the application: Flask's context processor. */
public interface ContextValues {

    Map<String, Object> values();
}
