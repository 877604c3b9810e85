@import java.util.stream.Collectors
@import java.util.stream.Stream
@import org.commonplace.blueprints.recipes.model.Recipe
@import org.commonplace.blueprints.recipes.schema.DurationFormat
@import org.commonplace.core.text.ExternalNames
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
        <p class="hint">${Stream.concat(Stream.of("Recipe", ExternalNames.count(dish.ingredients().size(), "ingredient")).limit(dish.ingredients().isEmpty() ? 1 : 2), dish.minutes().map(DurationFormat::format).stream()).collect(Collectors.joining(" · "))}</p>
      @endif
      <p class="summary" dir="auto">${entry.summary()}</p>
    </div>
  </div>
  @template.web.tags(page = page, entry = entry)
  @template.web.responses(page = page, entry = entry, tally = card.tally())
</article>
