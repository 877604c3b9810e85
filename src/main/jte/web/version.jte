@import org.commonplace.core.entry.Entry
@import org.commonplace.web.page.Page
@param Page page
@param Entry entry
@param String opened
<%-- Once the writer has been told of a newer version, saving again replaces it knowingly. --%>
<input type="hidden" name="version" value="${page.isStale() ? String.valueOf(entry.version()) : opened}">
@if(page.isStale())
  <p class="notice" id="conflict">What you typed is below, unsaved. Saving again replaces <a href="${page.link(entry).href()}" target="_blank">the version saved meanwhile</a>.</p>
@endif
