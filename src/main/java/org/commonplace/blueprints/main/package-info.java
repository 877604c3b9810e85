/** What belongs to no one feature: home, profiles, tags, search, comments, likes, feeds, health and errors. */
@NullMarked
package org.commonplace.blueprints.main;

import org.jspecify.annotations.NullMarked;
