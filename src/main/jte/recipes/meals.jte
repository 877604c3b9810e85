@import java.time.LocalDate
@import java.util.List
@import org.commonplace.blueprints.recipes.meals.MealFilter
@import org.commonplace.blueprints.recipes.meals.MealView
@import org.commonplace.blueprints.recipes.shopping.ShoppingList
@import org.commonplace.web.page.Page
@param Page page
@param MealFilter week
@param LocalDate today
@param List<MealView> meals
@param List<ShoppingList> lists
!{var groups = page.audiences().groups();}
!{var plan = page.link(".mealPlan").query("week", week.from());}
${page.layout(page.t("Meal plan"), @`<link rel="stylesheet" href="${page.asset("recipes/kitchen.css")}">`, @`
  @template.recipes.tabs(page = page, current = "meals")
  <div class="titled week-title">
    <h2>${page.tHtml("Week of {date}", @`<span translate="no">${page.formats().date(week.from())}</span>`)}</h2>
    <%-- These are buttons and not links, so that nothing which follows every link goes on for ever. --%>
    <form class="actions" action="${page.url(".mealPlan")}">
      <input type="hidden" name="group_id" value="${week.plan()}">
      <button class="small" name="week" value="${week.from().minusWeeks(1).toString()}" aria-label="${page.t("Previous week")}">←</button>
      <button class="small" name="week" value="${today.toString()}">${page.t("This week")}</button>
      <button class="small" name="week" value="${week.from().plusWeeks(1).toString()}" aria-label="${page.t("Next week")}">→</button>
    </form>
  </div>
  @if(!groups.isEmpty())
    <nav class="plans" aria-label="${page.t("Plans")}">
      @template.web.tab(url = plan.href(), label = page.t("All plans"), current = week.owner().isEmpty())
      @template.web.tab(url = plan.query("group_id", MealFilter.OWN).href(), label = page.t("Only me"), current = week.plan().equals(MealFilter.OWN))
      @for(var group : groups)
        @template.web.tab(url = plan.query("group_id", group.id()).href(), label = group.name(), current = week.groupId().orElse(0L) == group.id())
      @endfor
    </nav>
  @endif
  <ol class="week full-width">
    @for(LocalDate day : week.days())
      <li id="day-${day.toString()}" aria-current="${day.equals(today) ? "date" : null}">
        <h3 id="name-${day.toString()}"><span translate="no">${page.formats().fields("EEEE", day)}</span> <span class="hint" translate="no">${page.formats().fields("MMMd", day)}</span></h3>
        @for(MealView view : meals)
          @if(view.meal().date().equals(day))
            @template.recipes.plannedMeal(page = page, view = view, withGroup = week.owner().isEmpty())
          @endif
        @endfor
        <a class="button small add-meal" href="${page.link(".newMeal").query("date", day).query("group_id", week.groupId().orElse(null)).href()}" aria-describedby="name-${day.toString()}">${page.t("Add a meal")}</a>
      </li>
    @endfor
  </ol>
  @if(meals.stream().anyMatch(view -> view.recipe().isPresent()))
    !{var owners = meals.stream().map(view -> view.meal().groupId().orElse(0L)).distinct().toList();}
    <form class="group week-shopping" method="post" action="${page.url(".shopForWeek")}">
      ${page.csrf()}
      <input type="hidden" name="week" value="${week.from().toString()}">
      <input type="hidden" name="group_id" value="${week.plan()}">
      <div class="field">
        <label for="list_id">${page.t("Put this week's ingredients on")}</label>
        <select id="list_id" name="list_id" aria-describedby="list_id-help">
          <option value="new">${page.t("A new list for me")}</option>
          @for(var group : groups)
            <option value="new${group.id()}" selected="${owners.equals(List.of(group.id()))}">${page.t("A new list for {group}", group.name())}</option>
          @endfor
          @template.recipes.listOptions(page = page, lists = lists)
        </select>
        @template.web.help(page = page, name = "list_id", problems = page.refusal().stream().flatMap(refusal -> refusal.problems().asMap().values().stream()).flatMap(List::stream).toList())
      </div>
      <button class="primary">${page.t("Make the shopping list")}</button>
    </form>
  @else
    <p class="hint">${page.t("Add recipes to the days of this week, and then turn them into a shopping list.")}</p>
  @endif
`)}
