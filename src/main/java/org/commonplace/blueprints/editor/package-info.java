/** The visual editor, its suggestions, and saving while typing. */
@NullMarked
package org.commonplace.blueprints.editor;

import org.jspecify.annotations.NullMarked;
