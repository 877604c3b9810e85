@import org.commonplace.core.entry.Entry
@import org.commonplace.web.page.Page
@param Page page
@param Entry entry
@param String opened
@param String source = null
<%-- Once the writer has been told of a newer version, saving again replaces it knowingly. --%>
<input type="hidden" name="version" value="${page.isStale() ? String.valueOf(entry.version()) : opened}">
@if(page.isStale())
  @template.web.conflict(page = page, source = source == null ? entry.summary() : source, about = @`
    <p><a href="${page.link(entry).href()}" target="_blank"><strong>${page.heading(entry)}</strong></a></p>
    @template.web.byline(page = page, entry = entry)
    @template.web.tags(page = page, entry = entry)
  `)
@endif
