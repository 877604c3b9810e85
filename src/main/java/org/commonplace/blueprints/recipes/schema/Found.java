package org.commonplace.blueprints.recipes.schema;

import java.util.List;

/** A recipe as a page gives it. The picture is an address, or empty. */
public record Found(String title, List<String> tags, String picture, Dish dish) {}
