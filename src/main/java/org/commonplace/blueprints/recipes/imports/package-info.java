/** Imports the exports of Paprika, Mealie, Tandoor and Nextcloud Cookbook. */
@NullMarked
package org.commonplace.blueprints.recipes.imports;

import org.jspecify.annotations.NullMarked;
