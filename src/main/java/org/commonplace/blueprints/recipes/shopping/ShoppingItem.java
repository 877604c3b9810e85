package org.commonplace.blueprints.recipes.shopping;

import java.util.List;
import org.commonplace.web.json.JsonOutput;

/**
 * One line of a shopping list, in the pages and in the API.
 *
 * @param text the amounts and the name as one phrase, such as "7 eggs"
 * @param written whether a member typed it. Otherwise it is an ingredient of the list's recipes
 */
public record ShoppingItem(
        long id, String name, List<String> amounts, String text, boolean ticked, boolean staple, boolean written)
        implements JsonOutput {}
