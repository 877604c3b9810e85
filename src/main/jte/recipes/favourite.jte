@import org.commonplace.core.entry.Entry
@import org.commonplace.web.page.Page
@param Page page
@param Entry entry
@param boolean isFavourite
@param boolean iconOnly = false
!{String add = page.url(".favourite", entry.id());}
!{String remove = page.url(".unfavourite", entry.id());}
<form class="favourite" method="post" action="${isFavourite ? remove : add}" data-add="${add}" data-remove="${remove}">
  ${page.csrf()}
  <input type="hidden" name="next" value="${page.here(entry)}${iconOnly ? "#entry-" + entry.id() : ""}">
  <button class="small" aria-pressed="${String.valueOf(isFavourite)}" aria-label="${iconOnly ? page.t("Favourite: {title}", entry.title()) : null}"><svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d="m12 3.5 2.6 5.5 5.9.8-4.3 4.1 1.1 5.9-5.3-2.9-5.3 2.9 1.1-5.9-4.3-4.1 5.9-.8Z"/></svg>${iconOnly ? "" : page.t("noun|Favourite")}</button>
</form>
