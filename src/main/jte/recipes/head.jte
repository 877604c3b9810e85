@import org.commonplace.blueprints.recipes.model.Recipe
@import org.commonplace.core.media.Rendition
@import org.commonplace.web.page.Page
@param Page page
@param Recipe recipe
@param String jsonLd
@template.web.meta(page = page, entry = recipe.entry())
@if(recipe.photo().isPresent())
  <meta property="og:image" content="${page.pictures().link(recipe.photo().get().uuid(), Rendition.DISPLAY, recipe.entry().key()).absolute()}">
@endif
<link rel="stylesheet" href="${page.asset("recipes/recipes.css")}">
<script defer src="${page.asset("recipes/recipes.js")}"></script>
<script type="application/ld+json">$unsafe{jsonLd}</script>
