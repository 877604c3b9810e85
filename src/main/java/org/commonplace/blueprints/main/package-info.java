/** The routes that all features share: home, profiles, tags, search, comments, likes, feeds, the health check and error pages. */
@NullMarked
package org.commonplace.blueprints.main;

import org.jspecify.annotations.NullMarked;
