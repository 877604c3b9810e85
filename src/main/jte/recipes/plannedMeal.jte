@import org.commonplace.blueprints.recipes.meals.MealView
@import org.commonplace.web.page.Page
@param Page page
@param MealView view
@param boolean withGroup
!{var meal = view.meal();}
<div class="meal">
  @if(view.recipe().isPresent())
    @template.recipes.cover(page = page, recipe = view.recipe().get(), sizes = "9rem")
  @endif
  <div>
    <p id="meal-${meal.id()}" dir="auto">
      @if(view.recipe().isPresent())
        !{var entry = view.recipe().get().entry();}
        <a href="${view.scaled().get().withScaleAndUnits(page.link(entry)).href()}">${entry.title()}</a>
      @elseif(view.isRecipeHidden())
        <em>${page.t("A recipe that you cannot see")}</em>
      @endif
      <span>${meal.text()}</span>
    </p>
    <p class="byline">
      @if(meal.servings().isPresent())
        <span>${page.t("For {servings}", meal.servings().get())}</span>
      @endif
      @if(withGroup)
        @template.recipes.groupBadge(page = page, groupId = meal.groupId())
      @endif
      <a href="${page.url(".meal", meal.id())}" aria-describedby="meal-${meal.id()}">${page.t("verb|Change")}</a>
    </p>
    @if(view.recipe().isPresent())
      @template.recipes.limitedAudience(page = page, recipe = view.recipe().get().entry(), groupId = meal.groupId())
    @endif
  </div>
</div>
