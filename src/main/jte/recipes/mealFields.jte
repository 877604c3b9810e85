@import org.commonplace.blueprints.recipes.meals.MealForm
@import org.commonplace.web.page.Page
@param Page page
@param MealForm form
<div class="meal-fields">
  @template.web.field(page = page, name = "date", label = page.t("Day"), type = "date", value = form.date(), required = true)
  @template.web.field(page = page, name = "servings", label = page.t("Servings"), type = "number", value = form.servings(), hint = page.t("If empty, as in the recipe."))
</div>
