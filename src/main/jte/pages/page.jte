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
    <p class="byline">
      @template.web.author(page = page, member = entry.author())
      <span>${page.tHtml("Last changed: {date}", @`@template.web.time(page = page, time = entry.lastChanged())`)}</span>
      @template.web.audienceBadge(page = page, entry = entry)
    </p>
    <div class="prose" dir="auto">${page.html(entry, html)}</div>
  </article>
  @template.web.tools(page = page, entry = entry, editUrl = page.url(".edit", entry.id()), afterDeletion = page.url(".index"))
  ${page.renderDiscussion(discussion)}
`)}
