@import org.commonplace.core.entry.Entry
@import org.commonplace.web.page.Page
@param Page page
@param Entry entry
<article class="card">
  @template.web.byline(page = page, entry = entry)
  <h2 dir="auto"><a href="${page.link(entry).href()}">${entry.title()}</a></h2>
  <p class="summary" dir="auto">${entry.summary()}</p>
  @template.web.tags(page = page, entry = entry)
</article>
