@import org.commonplace.blueprints.recipes.model.ScaledRecipe
@import org.commonplace.blueprints.recipes.schema.DurationFormat
@param ScaledRecipe portion
!{var dish = portion.content();}
<dl class="facts">
  @if(!dish.makes().isEmpty())
    <div><dt>Makes</dt><dd dir="auto">${portion.makes()}</dd></div>
  @elseif(portion.servings().isPresent())
    <div><dt>Serves</dt><dd>${portion.servings().get().toPlainString()}</dd></div>
  @endif
  @if(portion.isScaled())
    <div><dt>Scaled</dt><dd>× ${portion.factor().decimal().round(new java.math.MathContext(3)).stripTrailingZeros().toPlainString()}</dd></div>
  @endif
  @if(dish.prepMinutes() != null)
    <div><dt>Preparing</dt><dd>${DurationFormat.format(dish.prepMinutes())}</dd></div>
  @endif
  @if(dish.cookMinutes() != null)
    <div><dt>Cooking</dt><dd>${DurationFormat.format(dish.cookMinutes())}</dd></div>
  @endif
  @if(dish.minutes().isPresent())
    <div><dt>In all</dt><dd>${DurationFormat.format(dish.minutes().get())}</dd></div>
  @endif
</dl>
