package org.commonplace.blueprints.recipes.schema;

import java.util.List;

/** Holds a recipe as schema.org data describes it, for import and export. The picture is a URL, or empty. */
public record SchemaRecipe(String title, List<String> tags, String picture, RecipeContent content) {}
