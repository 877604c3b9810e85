@import org.commonplace.core.entry.Entry
@import org.commonplace.web.page.Page
@param Page page
@param Entry entry
@param String opened
@param String source = null
<%-- Once the writer has been told of a newer version, saving again replaces it knowingly. --%>
<input type="hidden" name="version" value="${page.isStale() ? String.valueOf(entry.version()) : opened}">
@if(page.isStale() && source != null)
  <section class="group" id="conflict">
    <h2>${page.t("The version saved meanwhile")}</h2>
    <p class="hint">${page.t("Your own text is below, unsaved. Copy over what you want to keep: saving again replaces this version.")}</p>
    @if(!entry.title().isEmpty())
      <p><strong>${entry.title()}</strong></p>
    @endif
    @template.web.byline(page = page, entry = entry)
    <pre class="source" tabindex="0">${source}</pre>
    @template.web.tags(page = page, entry = entry)
  </section>
@elseif(page.isStale())
  <p class="notice" id="conflict">${page.tHtml("What you typed is below, unsaved. Saving again replaces <a href=\"{url}\" target=\"_blank\">the version saved meanwhile</a>.", page.link(entry).href())}</p>
@endif
