/** Snippets and their revisions, with their entities and services. */
@NullMarked
package org.commonplace.blueprints.snippets.model;

import org.jspecify.annotations.NullMarked;
