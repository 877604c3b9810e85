@import org.commonplace.blueprints.recipes.shopping.ShoppingList
@import org.commonplace.web.page.Page
@param Page page
@param ShoppingList list
!{boolean refused = page.refusal().isPresent();}
${page.layout(page.t("Settings of the list"), @`
  <p class="hint"><a href="${page.url(".shoppingList", list.id())}">← <bdi>${list.name(page::t)}</bdi></a></p>
  <h1>${page.t("Settings of the list")}</h1>
  <form class="group" method="post" action="${page.url(".saveList", list.id())}">
    ${page.csrf()}
    @template.web.field(page = page, name = "name", label = page.t("Name of the list"), value = refused ? page.typed("name") : list.name(page::t), required = true)
    @if(list.groupId().isEmpty())
      @template.recipes.ownerField(page = page, label = page.t("Shared with"), value = page.typed("group_id"), hint = page.t("A list that you give to a group stays with that group."))
      <div class="field">
        <p class="hint" id="sharing">${page.tHtml("Everyone in a <a href=\"{url}\">group</a> can add to its lists and tick them.", page.url("groups.groups"))}</p>
      </div>
    @endif
    <label class="check"><input type="checkbox" name="default_staples" value="on" checked="${refused ? !page.typed("default_staples").isEmpty() : list.hasDefaultStaples()}"> ${page.t("Leave off water, salt and pepper")}</label>
    @template.web.field(page = page, name = "staples", label = page.t("Also leave off"), rows = 4, value = refused ? page.typed("staples") : String.join("\n", list.staples()), hint = page.t("What you always have at home, one on each line, such as olive oil."))
    <button class="primary">${page.t("Save")}</button>
  </form>
  <details class="group">
    <summary>${page.t("Delete the list")}</summary>
    <p>${list.groupId().isEmpty() ? page.t("No recipe is deleted. This cannot be undone.") : page.t("It is deleted for everyone in the group. No recipe is deleted. This cannot be undone.")}</p>
    @template.web.action(page = page, url = page.url(".deleteList", list.id()), label = page.t("Delete for good"), style = "danger")
  </details>
`)}
