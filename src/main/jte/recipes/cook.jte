@import org.commonplace.blueprints.recipes.model.ScaledRecipe
@import org.commonplace.blueprints.recipes.model.Recipe
@import org.commonplace.web.page.Page
@param Page page
@param Recipe recipe
@param ScaledRecipe portion
@param String jsonLd
${page.layout(recipe.entry().title(), @`@template.recipes.head(page = page, recipe = recipe, jsonLd = jsonLd)`, @`
  <article class="recipe alone cooking" data-ticks="session">
    <p class="titled hint"><a href="${portion.withScaleAndUnits(page.link(recipe.entry())).href()}">← Back to the recipe</a> <span id="awake" role="status"></span></p>
    <h1 dir="auto">${recipe.entry().title()}</h1>
    @template.recipes.facts(portion = portion)
    <h2>Ingredients</h2>
    @template.recipes.ingredients(portion = portion, ticks = true)
    @template.recipes.steps(portion = portion, ticks = true)
  </article>
`)}
