@import gg.jte.Content
@import org.commonplace.web.page.Page
@param Page page
@param String source
@param Content about
<section class="group" id="conflict">
  <h2>${page.t("The version saved meanwhile")}</h2>
  <p class="hint">${page.t("Your own text is below, unsaved. Copy over what you want to keep: saving again replaces this version.")}</p>
  ${about}
  @if(!source.isEmpty())
    <pre class="source" tabindex="0">${source}</pre>
  @endif
</section>
