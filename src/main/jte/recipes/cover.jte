@import org.commonplace.blueprints.recipes.model.Recipe
@import org.commonplace.web.page.Page
@param Page page
@param Recipe recipe
@param String sizes
<span class="cover">
  @if(recipe.photo().isPresent())
    @template.web.picture(page = page, media = recipe.photo().get(), key = recipe.entry().key(), alt = "", sizes = sizes)
  @else
    <svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d="M3 12h18a9 8 0 0 1-18 0ZM9 9c-1.5-2 1.5-3 0-5M15 9c-1.5-2 1.5-3 0-5"/></svg>
  @endif
</span>
