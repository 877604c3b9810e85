@import java.util.List
@param String name
@param List<String> problems
@param String hint = ""
<div id="${name}-help">
  @for(String problem : problems)
    <p class="error">${problem}.</p>
  @endfor
  @if(!hint.isEmpty())
    <p class="hint">${hint}</p>
  @endif
</div>
