@import java.util.List
@import java.util.Map
@import org.commonplace.core.discussion.Comment
@import org.commonplace.core.discussion.Tally
@import org.commonplace.core.entry.Entry
@import org.commonplace.core.store.Slice
@import org.commonplace.web.entry.Card
@import org.commonplace.web.page.Page
@param Page page
@param List<Card> cards
@param Entry entry
@param Tally tally
@param Slice<Comment> comments
${page.layout(page.heading(entry), @`@template.web.meta(page = page, entry = entry)`, @`
  <h1 class="eyebrow">${page.kindLabel(entry.kind())}</h1>
  ${page.renderCards(cards)}
  @template.web.tools(page = page, entry = entry)
  ${page.include("web/discussion.jte", Map.of("entry", entry, "tally", tally, "comments", comments, "withResponses", false))}
`)}
