/** The whole site as one zip, and back. It works on whatever tables the database has, so it knows of no blueprint. */
@NullMarked
package org.commonplace.core.backup;

import org.jspecify.annotations.NullMarked;
