@import java.util.stream.Collectors
@import org.commonplace.blueprints.recipes.amount.UnitSystem
@import org.commonplace.blueprints.recipes.shopping.ShoppingItem
@import org.commonplace.blueprints.recipes.shopping.ShoppingListView
@import org.commonplace.core.text.ExternalNames
@import org.commonplace.web.page.Page
@param Page page
@param ShoppingListView view
@param UnitSystem units
!{var list = view.list();}
!{String unitsQuery = units == UnitSystem.WRITTEN ? null : ExternalNames.of(units);}
${page.layout(list.name(page::t), @`
  <link rel="stylesheet" href="${page.asset("recipes/recipes.css")}">
  <link rel="stylesheet" href="${page.asset("recipes/kitchen.css")}">
`, @`
  <p class="titled hint screen"><a href="${page.url(".shoppingLists")}">← ${page.t("Shopping lists")}</a> <a href="${page.url(".listSettings", list.id())}">${page.t("Name, sharing and staples")}</a></p>
  <div class="list-title">
    <h1 dir="auto">${list.name(page::t)}</h1>
    @template.recipes.groupBadge(page = page, groupId = list.groupId())
  </div>
  <div class="shopping kitchen-columns full-width" data-module="${page.asset("recipes/shopping.mjs")}" data-list="${page.storage().owner()} ${list.id()}" data-version="${list.version()}" data-now="${page.now().toEpochMilli()}" data-state="${page.url(".listState", list.id())}" data-page="${page.link(".shoppingList", list.id()).query("units", unitsQuery).href()}">
    <div>
      <form class="inline add-item screen" method="post" action="${page.link(".addItem", list.id()).query("units", unitsQuery).href()}" data-text-failed="${page.t("It could not be added, because the site cannot be reached. Try again when you have a signal.")}">
        ${page.csrf()}
        @template.web.field(page = page, name = "text", label = page.t("Add an item"), value = page.typed("text"), required = true)
        <button>${page.t("Add")}</button>
      </form>
      <p class="sync-status screen" role="status" data-text-offline="${page.t("No connection. Your ticks are kept on this device, and are sent when it is back.")}" data-text-signed-out="${page.t("You are signed out. Your ticks are kept on this device. Sign in and open this list to send them.")}" data-text-gone="${page.t("This list has been deleted, or is no longer shared with you.")}"></p>
      <div id="to-buy" data-replaced>
        @if(view.hiddenRecipes() > 0)
          <p class="notice hidden-recipes">${page.t("{count, plural, one {You cannot see # recipe on this list, so its ingredients are missing here.} other {You cannot see # recipes on this list, so their ingredients are missing here.}}", view.hiddenRecipes())}</p>
        @endif
        @if(view.items().isEmpty())
          <div class="empty">
            <p>${page.tHtml("Your list is empty. Add an item above, or open a recipe, set its servings and press <strong>Add to shopping list</strong>.")}</p>
            <a class="button primary" href="${page.url(".index")}">${page.t("Choose recipes")}</a>
          </div>
        @else
          <form class="ingredients ticks" method="post" action="${page.link(".saveTicks", list.id()).query("units", unitsQuery).href()}" autocomplete="off">
            ${page.csrf()}
            <input type="hidden" name="seen_version" value="${list.version()}">
            <input type="hidden" name="was_ticked" value="${view.items().stream().filter(ShoppingItem::ticked).map(item -> String.valueOf(item.id())).collect(Collectors.joining(" "))}">
            @template.recipes.items(page = page, listId = list.id(), items = view.toBuy())
            @if(!view.staples().isEmpty())
              <details class="staples screen" id="staples">
                <summary>${page.t("{count, plural, one {# staple is left off} other {# staples are left off}}", view.staples().size())}</summary>
                @template.recipes.items(page = page, listId = list.id(), items = view.staples())
              </details>
            @endif
            <button class="primary save-ticks screen">${page.t("Save the ticks")}</button>
          </form>
          <form id="remove-item" method="post">${page.csrf()}</form>
        @endif
      </div>
    </div>
    <div id="list-recipes" data-replaced>
      @if(!view.recipes().isEmpty())
        <h2 class="intro">${page.t("For")}</h2>
        <ul class="rows planned">
          @for(var portion : view.recipes())
            !{var asked = portion.scaled().asked();}
            <li>
              <div>
                <a href="${portion.scaled().withScaleAndUnits(page.link(portion.entry())).href()}" dir="auto">${portion.entry().title()}</a>
                <p class="hint">${asked.getKey().equals("scale") ? "× " + asked.getValue().toPlainString() : page.t("For {servings}", asked.getValue().toPlainString())}</p>
                @template.recipes.limitedAudience(page = page, recipe = portion.entry(), groupId = list.groupId())
              </div>
              @template.web.action(page = page, url = page.url(".removeRecipe", list.id(), portion.entry().id()), label = page.t("Remove"), style = "screen")
            </li>
          @endfor
        </ul>
        <form class="inline intro screen" action="${page.url(".shoppingList", list.id())}">
          @template.recipes.units(page = page, units = units)
          <button>${page.t("Show")}</button>
        </form>
      @endif
      @if(!view.items().isEmpty() || !view.recipes().isEmpty() || view.hiddenRecipes() > 0)
        <div class="actions intro screen">
          @template.web.action(page = page, url = page.url(".removeTicked", list.id()), label = page.t("Remove what is ticked"))
          @template.web.confirm(page = page, url = page.url(".removeAll", list.id()), label = page.t("Empty the list"), confirmation = page.t("Remove everything"))
        </div>
      @endif
    </div>
  </div>
`)}
