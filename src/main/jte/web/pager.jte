@import org.commonplace.core.store.Listing
@import org.commonplace.web.page.Page
@param Page page
@param Listing<?> listing
!{var newer = page.pager().previous(listing);}
!{var older = page.pager().next(listing);}
@if(listing.total() > 0 && (newer.isPresent() || older.isPresent()))
  <nav class="pager" aria-label="Pages">
    @if(newer.isPresent())
      <a class="button" rel="prev" href="${newer.get().href()}">← Newer</a>
    @endif
    <span>${listing.items().isEmpty() ? "That is past the last page." : "Page " + listing.paging().page() + " of " + listing.pages()}</span>
    @if(older.isPresent())
      <a class="button" rel="next" href="${older.get().href()}">Older →</a>
    @endif
  </nav>
@endif
