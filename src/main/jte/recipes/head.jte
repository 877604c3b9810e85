@import org.commonplace.blueprints.recipes.model.Recipe
@import org.commonplace.web.page.Page
@param Page page
@param Recipe recipe
@param String jsonLd
@template.web.meta(page = page, entry = recipe.entry(), image = recipe.photo().map(photo -> photo.uuid()).orElse(null))
<link rel="stylesheet" href="${page.asset("recipes/recipes.css")}">
<script defer src="${page.asset("recipes/recipes.js")}"></script>
<script type="application/ld+json">$unsafe{jsonLd}</script>
