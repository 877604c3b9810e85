@import org.commonplace.blueprints.recipes.schema.RecipeContent
@import org.commonplace.web.page.Page
@param Page page
@param RecipeContent dish
!{String host = dish.sourceUrl().replaceFirst("(?i)^https?://(www\\.)?([^/?#]*).*", "$2");}
@if(!dish.sourceName().isEmpty() || !host.isEmpty())
  <p class="hint credit">${page.tHtml("Source: {source}", @`<bdi>${dish.sourceName()}</bdi>${dish.sourceName().isEmpty() || host.isEmpty() ? "" : " · "}@if(!host.isEmpty())<a href="${dish.sourceUrl()}" rel="nofollow ugc" translate="no">${host}</a>@endif`)}</p>
@endif
