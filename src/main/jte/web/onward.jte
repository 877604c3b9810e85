@import org.commonplace.core.store.Slice
@import org.commonplace.web.page.Page
@param Page page
@param Slice<?> slice
@param String back = page.t("← Newest")
@param String more = page.t("Older →")
!{var start = page.pager().start();}
!{var next = page.pager().next(slice);}
@if(start.isPresent() || next.isPresent())
  <nav class="pager" aria-label="${page.t("Pages")}">
    @if(start.isPresent())
      <a class="button" href="${start.get().href()}">${back}</a>
    @endif
    <span>${slice.items().isEmpty() ? page.t("There is nothing more to show.") : ""}</span>
    @if(next.isPresent())
      <a class="button" rel="next" href="${next.get().href()}">${more}</a>
    @endif
  </nav>
@endif
