@import org.commonplace.core.store.Listing
@import org.commonplace.web.page.Page
@param Page page
@param Listing<?> listing
!{var newer = page.pager().previous(listing);}
!{var older = page.pager().next(listing);}
@if(listing.total() > 0 && (newer.isPresent() || older.isPresent()))
  <nav class="pager" aria-label="${page.t("Pages")}">
    @if(newer.isPresent())
      <a class="button" rel="prev" href="${newer.get().href()}">${page.t("← Newer")}</a>
    @endif
    <span>${listing.items().isEmpty() ? page.t("That is past the last page.") : page.t("Page {number} of {total}", String.valueOf(listing.paging().page()), String.valueOf(listing.pages()))}</span>
    @if(older.isPresent())
      <a class="button" rel="next" href="${older.get().href()}">${page.t("Older →")}</a>
    @endif
  </nav>
@endif
