@import java.util.List
@import org.commonplace.blueprints.recipes.shopping.ShoppingItem
@import org.commonplace.web.page.Page
@param Page page
@param long listId
@param List<ShoppingItem> items
<ul>
  @for(ShoppingItem item : items)
    <li>
      <label class="tick"><input type="checkbox" id="item-${item.id()}" name="ticked" value="${item.id()}" checked="${item.ticked()}"> <span dir="auto">${item.text()}</span></label>
      @if(item.written())
        <button class="remove screen" form="remove-item" formaction="${page.url(".removeItem", listId, item.id())}" aria-label="${page.t("Remove {item}", item.text())}">×</button>
      @endif
    </li>
  @endfor
</ul>
