@import org.commonplace.blueprints.recipes.model.ScaledRecipe
@import org.commonplace.blueprints.recipes.model.Recipe
@import org.commonplace.web.page.Page
@param Page page
@param Recipe recipe
@param ScaledRecipe portion
@param String jsonLd
${page.layout(recipe.entry().title(), @`@template.recipes.head(page = page, recipe = recipe, jsonLd = jsonLd)`, @`
  <article class="recipe alone cooking" data-ticks data-module="${page.asset("recipes/timers.mjs")}">
    <p class="titled hint"><a href="${portion.withScaleAndUnits(page.link(recipe.entry())).href()}">← ${page.t("Back to the recipe")}</a> <span id="awake" role="status" data-text-on="${page.t("The screen stays on.")}" data-text-refused="${page.t("This browser may still dim the screen.")}" data-text-insecure="${page.t("The screen can be kept on only over HTTPS.")}"></span></p>
    <h1 dir="auto">${recipe.entry().title()}</h1>
    @template.recipes.facts(page = page, portion = portion)
    <h2>${page.t("Ingredients")}</h2>
    @template.recipes.ingredients(page = page, portion = portion, ticks = true)
    @template.recipes.steps(page = page, portion = portion, ticks = true)
    @template.recipes.timers(page = page)
  </article>
`)}
