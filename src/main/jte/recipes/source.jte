@import org.commonplace.blueprints.recipes.schema.RecipeContent
@param RecipeContent dish
!{String host = dish.sourceUrl().replaceFirst("(?i)^https?://(www\\.)?([^/?#]*).*", "$2");}
@if(!dish.sourceName().isEmpty() || !host.isEmpty())
  <p class="hint credit">Source: <bdi>${dish.sourceName()}</bdi>${dish.sourceName().isEmpty() || host.isEmpty() ? "" : " · "}@if(!host.isEmpty())<a href="${dish.sourceUrl()}" rel="nofollow ugc">${host}</a>@endif</p>
@endif
