package org.commonplace.blueprints.recipes.amount;

/** Selects the unit system in which weights and volumes are shown. Spoons belong to both systems. */
public enum UnitSystem {
    WRITTEN,
    METRIC,
    US
}
