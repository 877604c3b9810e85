/** Uploads in parts, attachments, and the files that a form uploads before it is submitted. */
@NullMarked
package org.commonplace.blueprints.uploads;

import org.jspecify.annotations.NullMarked;
