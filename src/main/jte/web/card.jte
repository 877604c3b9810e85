@import org.commonplace.web.entry.Card
@import org.commonplace.web.page.Page
@param Page page
@param Card card
!{var entry = card.entry();}
<article class="card" id="entry-${entry.id()}">
  @template.web.byline(page = page, entry = entry)
  <h2 dir="auto"><a href="${page.link(entry).href()}">${page.heading(entry)}</a></h2>
  <p class="summary" dir="auto">${entry.summary()}</p>
  @template.web.tags(page = page, entry = entry)
  @template.web.responses(page = page, entry = entry, tally = card.tally())
</article>
