package org.commonplace.blueprints.recipes;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.Path;
import org.commonplace.blueprints.recipes.model.RecipeService;
import org.commonplace.web.kind.RevisionsResource;

@RecipesBinding
@Path("/v2/recipes/{id}/revisions")
@ApplicationScoped
public class RecipeRevisionsResource extends RevisionsResource<RecipeService> {}
