@import java.util.List
@import org.commonplace.blueprints.recipes.shopping.ShoppingList
@import org.commonplace.web.page.Page
@param Page page
@param List<ShoppingList> lists
${page.layout(page.t("Shopping lists"), @`<link rel="stylesheet" href="${page.asset("recipes/kitchen.css")}">`, @`
  @template.recipes.tabs(page = page, current = "shopping")
  <div class="kitchen-columns full-width">
    @if(lists.isEmpty())
      <div class="empty">
        <p>${page.tHtml("You have no shopping list yet. Make one here, or open a recipe and press <strong>Add to shopping list</strong>.")}</p>
        <a class="button" href="${page.url(".index")}">${page.t("Choose recipes")}</a>
      </div>
    @else
      <ul class="rows shopping-lists">
        @for(ShoppingList list : lists)
          <li>
            <a href="${page.url(".shoppingList", list.id())}"><bdi>${list.name(page::t)}</bdi></a>
            @template.recipes.groupBadge(page = page, groupId = list.groupId())
          </li>
        @endfor
      </ul>
    @endif
    <form class="group" method="post" action="${page.url(".createList")}">
      <h2>${page.t("New list")}</h2>
      ${page.csrf()}
      @template.web.field(page = page, name = "name", label = page.t("Name of the list"), value = page.typed("name"), required = true)
      @template.recipes.ownerField(page = page, label = page.t("Shared with"), value = page.typed("group_id"))
      <button class="primary">${page.t("Make the list")}</button>
      <p class="hint">${page.tHtml("Everyone in a <a href=\"{url}\">group</a> can add to its lists and tick them.", page.url("groups.groups"))}</p>
    </form>
  </div>
`)}
