@import org.commonplace.blueprints.recipes.model.ScaledRecipe
@import org.commonplace.blueprints.recipes.model.Recipe
@import org.commonplace.web.page.Page
@param Page page
@param Recipe recipe
@param ScaledRecipe portion
@param String jsonLd
${page.layout(recipe.entry().title(), @`@template.recipes.head(page = page, recipe = recipe, jsonLd = jsonLd)`, @`
  <article class="recipe alone sheet">
    <p class="titled hint screen"><a href="${portion.withScaleAndUnits(page.link(recipe.entry())).href()}">← ${page.t("Back to the recipe")}</a> <button class="small print" type="button" hidden>${page.t("Print")}</button></p>
    <h1 dir="auto">${recipe.entry().title()}</h1>
    <p class="hint">${recipe.origin().author().isEmpty() || page.isOutsider() ? page.tHtml("From <bdi>{author}</bdi>", recipe.entry().author().name()) : page.tHtml("From <bdi>{author}</bdi>, based on a recipe by {original}", recipe.entry().author().name(), "@" + recipe.origin().author())}</p>
    @template.recipes.source(page = page, dish = recipe.content())
    @if(!recipe.content().description().isEmpty())
      <p dir="auto">${recipe.content().description()}</p>
    @endif
    @template.recipes.facts(page = page, portion = portion)
    <div class="columns">
      <section>
        <h2>${page.t("Ingredients")}</h2>
        @template.recipes.ingredients(page = page, portion = portion)
      </section>
      @template.recipes.steps(page = page, portion = portion)
    </div>
  </article>
`)}
