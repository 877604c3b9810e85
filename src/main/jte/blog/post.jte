@import org.commonplace.core.entry.Entry
@import org.commonplace.core.text.StoredHtml
@import org.commonplace.web.entry.Discussion
@import org.commonplace.web.page.Page
@param Page page
@param Discussion discussion
@param Entry entry
@param String html
${page.layout(entry.title(), @`@template.web.meta(page = page, entry = entry, image = StoredHtml.firstPicture(html).orElse(null))`, @`
  <article class="post">
    <h1 dir="auto">${entry.title()}</h1>
    @template.web.byline(page = page, entry = entry)
    <div class="prose" dir="auto">${page.html(entry, html)}</div>
    @template.web.tags(page = page, entry = entry)
  </article>
  @template.web.tools(page = page, entry = entry, editUrl = page.url(".edit", entry.id()), afterDeletion = page.url(".index"), versions = true)
  ${page.renderDiscussion(discussion)}
`)}
