package org.commonplace.core.store;

import java.util.Map;
import org.commonplace.annotation.ExtensionApi;

/** A part of a query's {@code where}, with the values of its named parameters. */
@ExtensionApi
public record Condition(String hql, Map<String, ?> values) {}
