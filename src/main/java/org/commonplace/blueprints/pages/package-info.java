/** Standing pages, such as "Rules". They are outside the stream, and admins can put them in the menu. */
@NullMarked
package org.commonplace.blueprints.pages;

import org.jspecify.annotations.NullMarked;
