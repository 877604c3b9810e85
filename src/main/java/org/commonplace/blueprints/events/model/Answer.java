package org.commonplace.blueprints.events.model;

/** What a member says about coming. The names are stored in the database. */
public enum Answer {
    YES,
    MAYBE,
    NO
}
