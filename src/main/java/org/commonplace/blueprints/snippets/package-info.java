/** Snippets: text files that are stored byte for byte, with their history. */
@NullMarked
package org.commonplace.blueprints.snippets;

import org.jspecify.annotations.NullMarked;
