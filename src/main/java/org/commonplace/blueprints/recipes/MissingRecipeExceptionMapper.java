package org.commonplace.blueprints.recipes;

import jakarta.enterprise.context.ApplicationScoped;
import org.commonplace.web.kind.MissingEntryMapper;

@RecipesBinding
@ApplicationScoped
public class MissingRecipeExceptionMapper extends MissingEntryMapper {
    public MissingRecipeExceptionMapper() {
        super(
                "Recipe not found",
                "It may have been deleted, or may be for other readers. A copy that you saved is still among the recipes.",
                "See all recipes");
    }
}
