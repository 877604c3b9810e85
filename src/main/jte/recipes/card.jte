@import org.commonplace.blueprints.recipes.model.Recipe
@import org.commonplace.blueprints.recipes.schema.DurationFormat
@import org.commonplace.web.entry.Card
@import org.commonplace.web.page.Page
@param Page page
@param Card card
!{var entry = card.entry();}
!{var recipe = card.details(Recipe.class);}
<article class="card" id="entry-${entry.id()}">
  @template.web.byline(page = page, entry = entry)
  <div class="beside">
    @if(recipe.flatMap(Recipe::photo).isPresent())
      @template.web.picture(page = page, media = recipe.get().photo().get(), key = entry.key(), alt = "", sizes = "10rem")
    @endif
    <div>
      <h2 dir="auto"><a href="${page.link(entry).href()}">${entry.title()}</a></h2>
      @if(recipe.isPresent())
        !{var dish = recipe.get().content();}
        <p class="hint">${page.t("Recipe")}${dish.ingredients().isEmpty() ? "" : " · " + page.t("{count, plural, one {# ingredient} other {# ingredients}}", dish.ingredients().size())}${dish.minutes().isEmpty() ? "" : " · " + page.t(DurationFormat.describe(dish.minutes().get()))}</p>
      @endif
      <p class="summary" dir="auto">${entry.summary()}</p>
    </div>
  </div>
  @template.web.tags(page = page, entry = entry)
  @template.web.responses(page = page, entry = entry, tally = card.tally())
</article>
