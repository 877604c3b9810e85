/** Runs the import of another product's export as a job, with a preview, a report and an undo. Each blueprint brings its own importers. */
@NullMarked
package org.commonplace.core.imports;

import org.jspecify.annotations.NullMarked;
