@import org.commonplace.blueprints.recipes.model.ScaledRecipe
@import org.commonplace.blueprints.recipes.schema.Line
@import org.commonplace.web.page.Page
@param Page page
@param ScaledRecipe portion
@param boolean ticks = false
<div class="ingredients">
  @for(var group : Line.grouped(portion.content().ingredients()))
    @if(group.heading() != null)
      <h3 dir="auto">${group.heading()}</h3>
    @endif
    <ul>
      @for(Line line : group.lines())
        !{var shown = portion.displayLine(line);}
        <li dir="auto">@template.recipes.line(text = shown.text(), ticks = ticks, mark = shown.scaled() ? "" : page.t("not scaled"))</li>
      @endfor
    </ul>
  @endfor
</div>
