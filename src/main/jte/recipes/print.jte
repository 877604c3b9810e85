@import org.commonplace.blueprints.recipes.model.ScaledRecipe
@import org.commonplace.blueprints.recipes.model.Recipe
@import org.commonplace.web.page.Page
@param Page page
@param Recipe recipe
@param ScaledRecipe portion
@param String jsonLd
${page.layout(recipe.entry().title(), @`@template.recipes.head(page = page, recipe = recipe, jsonLd = jsonLd)`, @`
  <article class="recipe alone sheet">
    <p class="titled hint screen"><a href="${portion.withScaleAndUnits(page.link(recipe.entry())).href()}">← Back to the recipe</a> <button class="small print" type="button" hidden>Print</button></p>
    <h1 dir="auto">${recipe.entry().title()}</h1>
    <p class="hint">From <bdi>${recipe.entry().author().name()}</bdi>${recipe.origin().author().isEmpty() ? "" : ", after @" + recipe.origin().author()}</p>
    @template.recipes.source(dish = recipe.content())
    @if(!recipe.content().description().isEmpty())
      <p dir="auto">${recipe.content().description()}</p>
    @endif
    @template.recipes.facts(portion = portion)
    <div class="columns">
      <section>
        <h2>Ingredients</h2>
        @template.recipes.ingredients(portion = portion)
      </section>
      @template.recipes.steps(portion = portion)
    </div>
  </article>
`)}
