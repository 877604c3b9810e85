/** The pages that belong to no one feature: home, about, profiles, tags, health and errors. */
@NullMarked
package org.commonplace.blueprints.main;

import org.jspecify.annotations.NullMarked;
