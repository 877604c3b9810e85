@import org.commonplace.blueprints.recipes.model.Recipe
@import org.commonplace.blueprints.recipes.schema.DurationFormat
@import org.commonplace.web.page.Page
@param Page page
@param Recipe recipe
@param boolean isFavourite
!{var entry = recipe.entry();}
<article class="recipe-tile" id="entry-${entry.id()}">
  @template.recipes.cover(page = page, recipe = recipe, sizes = "(min-width: 40rem) 17rem, 45vw")
  <h2 dir="auto"><a href="${page.link(entry).href()}">${entry.title()}</a></h2>
  <p class="summary" dir="auto">${entry.summary()}</p>
  <p class="byline">
    @if(recipe.content().minutes().isPresent())
      <strong>${page.t(DurationFormat.describe(recipe.content().minutes().get()))}</strong>
    @endif
    <bdi>${entry.author().name()}</bdi>
    @template.web.audienceBadge(page = page, entry = entry)
  </p>
  @if(page.viewer().isSignedIn())
    @template.recipes.favourite(page = page, entry = entry, isFavourite = isFavourite, iconOnly = true)
  @endif
</article>
