/** A snippet's files: their text, encoding, language and differences. */
@NullMarked
package org.commonplace.blueprints.snippets.file;

import org.jspecify.annotations.NullMarked;
