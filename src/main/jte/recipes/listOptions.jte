@import java.util.List
@import org.commonplace.blueprints.recipes.shopping.ShoppingList
@import org.commonplace.web.page.Page
@param Page page
@param List<ShoppingList> lists
@for(ShoppingList list : lists)
  !{var group = page.audiences().groups().stream().filter(own -> list.groupId().orElse(0L) == own.id()).findFirst();}
  <option value="${list.id()}">${list.name(page::t)}${group.map(own -> " · " + own.name()).orElse("")}</option>
@endfor
