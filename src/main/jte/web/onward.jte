@import org.commonplace.core.store.Slice
@import org.commonplace.web.page.Page
@param Page page
@param Slice<?> slice
@param String back = "← Newest"
@param String more = "Older →"
!{var start = page.pager().start();}
!{var next = page.pager().next(slice);}
@if(start.isPresent() || next.isPresent())
  <nav class="pager" aria-label="Pages">
    @if(start.isPresent())
      <a class="button" href="${start.get().href()}">${back}</a>
    @endif
    <span>${slice.items().isEmpty() ? "There is no more." : ""}</span>
    @if(next.isPresent())
      <a class="button" rel="next" href="${next.get().href()}">${more}</a>
    @endif
  </nav>
@endif
