@import org.commonplace.blueprints.recipes.model.ShoppingListService
@import org.commonplace.blueprints.recipes.amount.UnitSystem
@import org.commonplace.web.page.Page
@param Page page
@param ShoppingListService.ShoppingList list
@param UnitSystem units
${page.layout(page.t("Shopping list"), @`
  <link rel="stylesheet" href="${page.asset("recipes/recipes.css")}">
  <script defer src="${page.asset("recipes/recipes.js")}"></script>
`, @`
  @template.recipes.tabs(page = page, current = "shopping")
  @if(list.recipes().isEmpty())
    <div class="empty">
      <p>${page.tHtml("Your list is empty. Open a recipe, set its servings and press <strong>Add to shopping list</strong>.")}</p>
      <a class="button primary" href="${page.url(".index")}">${page.t("Choose recipes")}</a>
    </div>
  @else
    <h2 class="intro">${page.t("To buy")}</h2>
    <div class="ingredients" data-ticks="local">
      <ul>
        @for(var item : list.items())
          <li dir="auto"><label class="tick"><input type="checkbox"> <span>${item.name()} <strong>${String.join(" + ", item.amounts())}</strong></span></label></li>
        @endfor
      </ul>
    </div>
    <form class="inline intro screen" action="${page.url(".shopping")}">
      @template.recipes.units(page = page, units = units)
      <button>${page.t("Show")}</button>
    </form>
    <h2 class="intro">${page.t("For")}</h2>
    <ul class="rows planned">
      @for(var planned : list.recipes())
        !{var asked = planned.portion().asked();}
        <li>
          <div>
            <a href="${planned.portion().withScaleAndUnits(page.link(planned.entry())).href()}" dir="auto">${planned.entry().title()}</a>
            <p class="hint">${asked.getKey().equals("scale") ? "× " + asked.getValue().toPlainString() : page.t("For {servings}", asked.getValue().toPlainString())}</p>
          </div>
          @template.web.action(page = page, url = page.url(".unplan", planned.entry().id()), label = page.t("Remove"), style = "screen")
        </li>
      @endfor
    </ul>
    @template.web.action(page = page, url = page.url(".clear"), label = page.t("Empty the list"), style = "screen")
  @endif
`)}
