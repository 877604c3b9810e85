@import java.util.List
@import org.commonplace.core.entry.Entry
@import org.commonplace.core.entry.Status
@import org.commonplace.core.store.Listing
@import org.commonplace.web.entry.Card
@import org.commonplace.web.page.Page
@param Page page
@param List<Card> cards
@param Listing<Entry> listing
${page.layout(page.t("Blog"), @`
  @if(!page.isSitePrivate())
    <link rel="alternate" type="application/atom+xml" title="${page.t("Blog")}" href="${page.url(".feed")}">
  @endif
`, @`
  @template.blog.tabs(page = page, status = Status.PUBLISHED)
  @template.web.entries(page = page, listing = listing, cards = cards, empty = @`
    <p>${page.t("There are no posts yet.")}</p>
    <a class="button primary" href="${page.url(".write")}">${page.t("Write the first post")}</a>
  `)
`)}
