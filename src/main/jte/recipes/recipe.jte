@import java.util.List
@import java.util.Optional
@import java.util.Set
@import org.commonplace.blueprints.recipes.model.Recipe
@import org.commonplace.blueprints.recipes.model.ScaledRecipe
@import org.commonplace.blueprints.recipes.shopping.ShoppingList
@import org.commonplace.core.entry.Entry
@import org.commonplace.web.entry.Discussion
@import org.commonplace.web.page.Page
@param Page page
@param Discussion discussion
@param Recipe recipe
@param ScaledRecipe portion
@param String jsonLd
@param Optional<Entry> original
@param Set<Long> favourites
@param List<ShoppingList> lists
!{var entry = recipe.entry();}
!{var asked = portion.asked();}
${page.layout(entry.title(), @`@template.recipes.head(page = page, recipe = recipe, jsonLd = jsonLd)`, @`
  <article class="recipe full-width" data-module="${page.viewer().isSignedIn() ? page.asset("recipes/favourites.mjs") : null}">
    <h1 dir="auto">${entry.title()}</h1>
    @template.web.byline(page = page, entry = entry)
    @if(original.isPresent())
      <p class="hint credit">${page.tHtml("A copy of <a href=\"{url}\">a recipe by <bdi>{author}</bdi></a>.", page.link(original.get()).href(), original.get().author().name())}</p>
    @elseif(!recipe.origin().author().isEmpty() && !page.isOutsider())
      <p class="hint credit">${page.t("A copy of a recipe by {author}.", "@" + recipe.origin().author())}</p>
    @endif
    @template.recipes.source(page = page, dish = recipe.content())
    @if(recipe.photo().isPresent())
      <div class="dish">@template.web.picture(page = page, media = recipe.photo().get(), key = entry.key(), alt = entry.title(), sizes = "min(100vw - 2.5rem, 68rem)", large = true)</div>
    @endif
    @if(!recipe.content().description().isEmpty())
      <p class="bio" dir="auto">${recipe.content().description()}</p>
    @endif
    <div id="scaled-facts">
      @template.recipes.facts(page = page, portion = portion)
      <div class="actions">
        <a class="button small primary" href="${portion.withScaleAndUnits(page.link(".cook", entry)).href()}">${page.t("Cook")}</a>
        <a class="button small" href="${portion.withScaleAndUnits(page.link(".print", entry)).href()}">${page.t("Print")}</a>
        @if(page.viewer().isSignedIn())
          @if(entry.key() == null || page.viewer().is(entry.author()))
            @template.recipes.favourite(page = page, entry = entry, isFavourite = favourites.contains(entry.id()))
          @endif
          <a class="button small" href="${page.link(".newMeal").query("recipe_id", entry.id()).query("key", entry.key()).query("servings", portion.servings().filter(number -> portion.isScaled() && number.scale() == 0).orElse(null)).href()}">${page.t("Add to meal plan")}</a>
          <form class="add-to-list" method="post" action="${page.link(".plan", entry).href()}">
            ${page.csrf()}
            <input type="hidden" name="${asked.getKey()}" value="${asked.getValue().toPlainString()}">
            <button class="small">${page.t("Add to shopping list")}</button>
            @if(lists.stream().anyMatch(list -> !list.isFirst()))
              <select id="list_id" name="list_id" aria-label="${page.t("Shopping list")}">
                @if(!lists.get(0).isFirst())
                  <option value="">${page.t("A new list for me")}</option>
                @endif
                @template.recipes.listOptions(page = page, lists = lists)
              </select>
            @endif
          </form>
          @if(!page.viewer().is(entry.author()))
            @template.web.action(page = page, url = page.link(".copy", entry).href(), label = page.t("Save a copy"))
          @endif
        @endif
      </div>
    </div>
    <div class="side-by-side">
      @if(!recipe.content().ingredients().isEmpty())
        <section class="group" id="ingredients">
          <h2>${page.t("Ingredients")}</h2>
          <form class="inline portion" action="${page.url(".recipe", entry.id())}#ingredients">
            @if(entry.key() != null)
              <input type="hidden" name="key" value="${entry.key()}">
            @endif
            <div class="field">
              <label for="portion">${asked.getKey().equals("scale") ? page.t("Multiply by") : recipe.content().makes().isEmpty() ? page.t("Servings") : page.t("Makes")}</label>
              <input id="portion" name="${asked.getKey()}" type="number" min="0" max="10000" step="any" value="${asked.getValue().toPlainString()}" required>
            </div>
            @template.recipes.units(page = page, units = portion.units())
            <button>${page.t("Show")}</button>
          </form>
          <div id="scaled-lines" aria-live="polite">@template.recipes.ingredients(page = page, portion = portion)</div>
        </section>
      @endif
      <div id="scaled-steps">@template.recipes.steps(page = page, portion = portion)</div>
    </div>
    @template.web.tags(page = page, entry = entry)
  </article>
  @template.web.tools(page = page, entry = entry, editUrl = page.url(".edit", entry.id()), afterDeletion = page.url(".index"), versions = true)
  ${page.renderDiscussion(discussion)}
`)}
