@import java.util.List
@import org.commonplace.core.entry.Entry
@import org.commonplace.core.entry.Status
@import org.commonplace.core.store.Listing
@import org.commonplace.web.entry.Card
@import org.commonplace.web.page.Page
@param Page page
@param List<Card> cards
@param Status status
@param Listing<Entry> listing
${page.layout(status == Status.DRAFT ? page.t("Drafts") : page.t("Scheduled posts"), @`
  @template.blog.tabs(page = page, status = status)
  @template.web.entries(page = page, listing = listing, cards = cards, empty = @`
    <p>${status == Status.DRAFT ? page.t("Posts that you save as drafts wait here.") : page.t("Posts that you give a time in the future wait here.")}</p>
    <a class="button primary" href="${page.url(".write")}">${page.t("Write a post")}</a>
  `)
`)}
