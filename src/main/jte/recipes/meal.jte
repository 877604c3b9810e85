@import org.commonplace.blueprints.recipes.meals.MealForm
@import org.commonplace.blueprints.recipes.meals.MealView
@import org.commonplace.web.page.Page
@param Page page
@param MealView view
@param MealForm form
!{var meal = view.meal();}
${page.layout(page.t("Change the meal"), @`<link rel="stylesheet" href="${page.asset("recipes/kitchen.css")}">`, @`
  <p class="hint"><a href="${page.link(".mealPlan").query("week", meal.date()).href()}">← ${page.t("Meal plan")}</a></p>
  <h1>${page.t("Change the meal")}</h1>
  <p class="lead">
    @if(view.recipe().isPresent())
      <bdi>${view.recipe().get().entry().title()}</bdi>
    @elseif(view.isRecipeHidden())
      ${page.t("A recipe that you cannot see")}
    @endif
    @template.recipes.groupBadge(page = page, groupId = meal.groupId())
  </p>
  <form class="group" method="post" action="${page.url(".saveMeal", meal.id())}">
    ${page.csrf()}
    @template.web.field(page = page, name = "text", label = page.t("Note, or a meal without a recipe"), value = form.text())
    @template.recipes.mealFields(page = page, form = form)
    <button class="primary">${page.t("Save")}</button>
  </form>
  @template.web.action(page = page, url = page.url(".removeMeal", meal.id()), label = page.t("Remove from the plan"))
`)}
