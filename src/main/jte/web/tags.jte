@import org.commonplace.core.entry.Entry
@import org.commonplace.web.page.Page
@param Page page
@param Entry entry
@if(!entry.tags().isEmpty())
  <ul class="tags" aria-label="${page.t("Tags")}">
    @for(String tag : entry.tags())
      <li><a href="${page.url("main.tag", tag)}" rel="tag">#${tag}</a></li>
    @endfor
  </ul>
@endif
