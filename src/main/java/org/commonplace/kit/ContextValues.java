package org.commonplace.kit;

import java.util.Map;

/** Provides values to every template of its blueprint or application, like Flask's context processor. */
public interface ContextValues {

    Map<String, Object> values();
}
