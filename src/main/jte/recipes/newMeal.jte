@import java.util.List
@import java.util.Optional
@import org.commonplace.blueprints.recipes.meals.MealForm
@import org.commonplace.blueprints.recipes.model.Recipe
@import org.commonplace.blueprints.recipes.model.RecipeFilter
@import org.commonplace.core.entry.Entry
@import org.commonplace.core.store.Listing
@import org.commonplace.web.page.Page
@param Page page
@param MealForm form
@param RecipeFilter filter
@param Optional<Listing<Entry>> listing
@param List<Recipe> recipes
${page.layout(page.t("Add a meal"), @`<link rel="stylesheet" href="${page.asset("recipes/kitchen.css")}">`, @`
  <p class="hint"><a href="${page.url(".mealPlan")}">← ${page.t("Meal plan")}</a></p>
  <h1>${page.t("Add a meal")}</h1>
  @if(listing.isPresent())
    <form role="search" action="${page.url(".newMeal")}" data-module="${page.asset("recipes/search.mjs")}">
      <input type="hidden" name="date" value="${form.date()}">
      <input type="hidden" name="group_id" value="${form.groupId()}">
      <div class="inline">
        @template.web.field(page = page, name = "q", label = page.t("Find a recipe"), type = "search", value = filter.q())
        <button>${page.t("Find")}</button>
      </div>
      <label class="check"><input type="checkbox" name="favourites" value="true" checked="${filter.favourites()}"> ${page.t("Only favourites")}</label>
    </form>
  @endif
  <form method="post" action="${page.url(".addMeal")}">
    ${page.csrf()}
    <input type="hidden" name="key" value="${form.key()}">
    <fieldset id="results">
      <legend>${page.t("Recipe")}</legend>
      <p class="hint" role="status">${listing.isEmpty() ? "" : page.t("{count, plural, one {# recipe found} other {# recipes found}}", listing.get().total())}</p>
      <div data-replaced>
        <div class="recipe-choices">
          @for(Recipe recipe : recipes)
            <label class="check">
              <input type="radio" name="recipe_id" value="${recipe.entry().id()}" checked="${listing.isEmpty()}">
              @template.recipes.cover(page = page, recipe = recipe, sizes = "3rem")
              <bdi>${recipe.entry().title()}</bdi>
            </label>
          @endfor
          <label class="check"><input type="radio" name="recipe_id" value="" checked="${listing.isPresent()}"> ${page.t("No recipe")}</label>
        </div>
        @if(listing.isPresent())
          @template.web.pager(page = page, listing = listing.get())
        @endif
      </div>
    </fieldset>
    @template.web.field(page = page, name = "text", label = page.t("Note, or a meal without a recipe"), value = form.text(), hint = page.t("Such as “Leftovers”."))
    @template.recipes.mealFields(page = page, form = form)
    @template.recipes.ownerField(page = page, label = page.t("Shared with"), value = form.groupId())
    <button class="primary">${page.t("Add to the plan")}</button>
  </form>
`)}
