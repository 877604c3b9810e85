@import org.commonplace.core.kind.MarkdownEntry
@import org.commonplace.core.text.StoredHtml
@import org.commonplace.web.entry.Discussion
@import org.commonplace.web.page.Page
@param Page page
@param Discussion discussion
@param MarkdownEntry note
!{var entry = note.entry();}
${page.layout(page.heading(entry), @`@template.web.meta(page = page, entry = entry, image = StoredHtml.firstPicture(note.html()).orElse(null))`, @`
  <article class="post">
    <h1 class="eyebrow">${page.t("Note")}</h1>
    @template.web.byline(page = page, entry = entry, exact = true)
    <div class="prose" dir="auto">${page.html(entry, note.html())}</div>
    @template.web.tags(page = page, entry = entry)
  </article>
  @template.web.tools(page = page, entry = entry, editUrl = page.url(".edit", entry.id()), afterDeletion = page.url(".index"))
  ${page.renderDiscussion(discussion)}
`)}
