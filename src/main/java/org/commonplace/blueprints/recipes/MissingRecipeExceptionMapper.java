package org.commonplace.blueprints.recipes;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import org.commonplace.web.kind.MissingEntryMapper;

@RecipesBinding
@ApplicationScoped
public class MissingRecipeExceptionMapper extends MissingEntryMapper {
    public MissingRecipeExceptionMapper() {
        super(
                msg("Recipe not found"),
                msg(
                        "It may have been deleted, or may be for other readers. A copy that you saved is still among the recipes."),
                msg("See all recipes"));
    }
}
