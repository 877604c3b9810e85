@import java.util.List
@import java.util.Set
@import java.util.stream.Stream
@import org.commonplace.blueprints.recipes.model.Recipe
@import org.commonplace.blueprints.recipes.model.RecipeFilter
@import org.commonplace.blueprints.recipes.schema.DurationFormat
@import org.commonplace.core.entry.Entry
@import org.commonplace.core.store.Listing
@import org.commonplace.web.page.Page
@param Page page
@param RecipeFilter filter
@param Listing<Entry> listing
@param List<Recipe> recipes
@param Set<Long> favourites
@param List<String> tags
!{boolean isFiltered = !filter.equals(RecipeFilter.NONE);}
${page.layout(page.t("Recipes"), @`
  <link rel="stylesheet" href="${page.asset("recipes/recipes.css")}">
  <link rel="stylesheet" href="${page.asset("recipes/grid.css")}">
`, @`
  @template.recipes.tabs(page = page, current = "all")
  @if(listing.total() > 0 || isFiltered)
    <form class="recipe-filters" role="search" action="${page.url(".index")}" data-module="${page.asset("recipes/search.mjs")}">
      @template.web.field(page = page, name = "q", label = page.t("Find a recipe"), type = "search", value = filter.q())
      @template.web.field(page = page, name = "ingredient", label = page.t("Ingredient"), type = "search", value = filter.ingredient())
      <div class="field">
        <label for="tag">${page.t("Tag")}</label>
        <select id="tag" name="tag">
          <option value="">${page.t("Any tag")}</option>
          @for(String tag : Stream.concat(tags.stream(), Stream.of(filter.tag())).filter(name -> !name.isEmpty()).distinct().toList())
            <option value="${tag}" selected="${tag.equals(filter.tag())}">${tag}</option>
          @endfor
        </select>
      </div>
      <div class="field">
        <label for="max_minutes">${page.t("Ready in")}</label>
        <select id="max_minutes" name="max_minutes">
          <option value="">${page.t("Any time")}</option>
          @for(long minutes : Stream.concat(Stream.of(15L, 30L, 45L, 60L, 120L), filter.maxMinutes().stream()).distinct().sorted().toList())
            <option value="${minutes}" selected="${minutes == filter.maxMinutes().orElse(0L)}">${page.t(DurationFormat.describe((int) minutes))}</option>
          @endfor
        </select>
      </div>
      @if(page.viewer().isSignedIn())
        <label class="check"><input type="checkbox" name="favourites" value="true" checked="${filter.favourites()}"> ${page.t("Only favourites")}</label>
      @endif
      <button>${page.t("Find")}</button>
    </form>
  @endif
  <div id="results" class="full-width" data-module="${page.viewer().isSignedIn() ? page.asset("recipes/favourites.mjs") : null}">
    <p class="hint" role="status">${isFiltered ? page.t("{count, plural, one {# recipe found} other {# recipes found}}", listing.total()) : ""}</p>
    <div data-replaced>
      <div class="cookbook">
        @for(Recipe recipe : recipes)
          @template.recipes.tile(page = page, recipe = recipe, isFavourite = favourites.contains(recipe.entry().id()))
        @endfor
      </div>
      @if(listing.total() == 0)
        <div class="empty">
          @if(isFiltered)
            <p>${page.t("No recipe fits all of this. Try fewer words or filters.")}</p>
            <a class="button" href="${page.url(".index")}">${page.t("See all recipes")}</a>
          @else
            <p>${page.t("There are no recipes yet.")}</p>
            <a class="button primary" href="${page.url(".write")}">${page.t("Write the first")}</a>
            <a class="button" href="${page.url(".importing")}">${page.t("Import one")}</a>
          @endif
        </div>
      @endif
      @template.web.pager(page = page, listing = listing)
    </div>
  </div>
`)}
