@import java.util.List
@import org.commonplace.core.entry.Entry
@import org.commonplace.core.store.Listing
@import org.commonplace.web.entry.Card
@import org.commonplace.web.page.Page
@param Page page
@param List<Card> cards
@param String tag
@param Listing<Entry> listing
${page.layout("#" + tag, @`
  @if(!page.isSitePrivate())
    <link rel="alternate" type="application/atom+xml" title="#${tag}" href="${page.url(".tagFeed", tag)}">
  @endif
`, @`
  <header class="titled">
    <h1>#${tag}</h1>
    @if(!page.isSitePrivate())
      <a href="${page.url(".tagFeed", tag)}">${page.t("Feed")}</a>
    @endif
  </header>
  @template.web.entries(page = page, listing = listing, cards = cards, empty = @`
    <p>${page.t("Nothing that you can see has this tag. Write #{tag} in a post to use it.", tag)}</p>
    @template.web.start(page = page)
  `)
`)}
