/** The commands for the site as a whole. */
@NullMarked
package org.commonplace.blueprints.admin.commands;

import org.jspecify.annotations.NullMarked;
