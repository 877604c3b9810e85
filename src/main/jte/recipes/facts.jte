@import org.commonplace.blueprints.recipes.model.ScaledRecipe
@import org.commonplace.blueprints.recipes.schema.DurationFormat
@import org.commonplace.web.page.Page
@param Page page
@param ScaledRecipe portion
!{var dish = portion.content();}
<dl class="facts">
  @if(!dish.makes().isEmpty())
    <div><dt>${page.t("Makes")}</dt><dd dir="auto">${portion.makes()}</dd></div>
  @elseif(portion.servings().isPresent())
    <div><dt>${page.t("Serves")}</dt><dd>${portion.servings().get().toPlainString()}</dd></div>
  @endif
  @if(portion.isScaled())
    <div><dt>${page.t("Scaled")}</dt><dd>× ${portion.factor().decimal().round(new java.math.MathContext(3)).stripTrailingZeros().toPlainString()}</dd></div>
  @endif
  @if(dish.prepMinutes() != null)
    <div><dt>${page.t("Preparing")}</dt><dd>${page.t(DurationFormat.describe(dish.prepMinutes()))}</dd></div>
  @endif
  @if(dish.cookMinutes() != null)
    <div><dt>${page.t("Cooking")}</dt><dd>${page.t(DurationFormat.describe(dish.cookMinutes()))}</dd></div>
  @endif
  @if(dish.minutes().isPresent())
    <div><dt>${page.t("In all")}</dt><dd>${page.t(DurationFormat.describe(dish.minutes().get()))}</dd></div>
  @endif
</dl>
