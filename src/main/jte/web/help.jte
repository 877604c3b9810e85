@import java.util.List
@import org.commonplace.web.page.Page
@param String name
@param List<String> problems
@param String hint = ""
@param Page page = null
<div id="${name}-help">
  @for(String problem : problems)
    <p class="error">${page == null ? problem + "." : page.t("{sentence}.", problem)}</p>
  @endfor
  @if(!hint.isEmpty())
    <p class="hint">${hint}</p>
  @endif
</div>
