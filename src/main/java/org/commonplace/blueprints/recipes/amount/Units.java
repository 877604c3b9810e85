package org.commonplace.blueprints.recipes.amount;

/** The units in which a reader wants weights and volumes. Spoons belong to both systems. */
public enum Units {
    WRITTEN,
    METRIC,
    US
}
