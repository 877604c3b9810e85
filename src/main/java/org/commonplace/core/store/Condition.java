package org.commonplace.core.store;

import java.util.Map;

/** A part of a query's {@code where}, with the values of its named parameters. */
public record Condition(String hql, Map<String, ?> values) {}
