@import java.util.List
@import java.util.Map
@import org.commonplace.core.entry.Entry
@import org.commonplace.core.store.Listing
@import org.commonplace.web.audience.AudienceForm
@import org.commonplace.web.entry.Card
@import org.commonplace.web.page.Page
@param Page page
@param List<Card> cards
@param Listing<Entry> listing
@param List<Card> pinned = List.of()
@param Boolean askToConfirm = false
@param List<String> composers = List.of()
@param AudienceForm audience = AudienceForm.NONE
${page.layout("", @`
  <meta property="og:type" content="website">
  <meta property="og:url" content="${page.link(".index").absolute()}">
  @template.web.previewIcon(page = page)
`, @`
  @if(page.flashValue("offer").isPresent())
    @template.auth.passkeyOffer(page = page)
  @endif
  @if(askToConfirm)
    <div class="notice" id="confirm-address">
      <p>${page.t("To hear by email what is new, open the link that was mailed to {email}.", page.viewer().user().orElseThrow().email())}</p>
      @template.web.action(page = page, url = page.url("auth.askForVerification"), label = page.t("Send me a link"))
    </div>
  @endif
  @if(!pinned.isEmpty())
    <section class="pinned" aria-labelledby="pinned-heading">
      <h1 class="eyebrow" id="pinned-heading">${page.t("Pinned")}</h1>
      ${page.renderCards(pinned)}
    </section>
  @endif
  @for(String composer : composers)
    ${page.include(composer, Map.of("audience", audience))}
  @endfor
  @if(pinned.isEmpty() || !cards.isEmpty() || listing.total() == 0)
    <h1 class="eyebrow">${page.t("Latest")}</h1>
  @endif
  @template.web.entries(page = page, listing = listing, cards = cards, empty = @`
    <h2>${page.t("No entries yet")}</h2>
    <p>${page.t("What people here write and share will appear on this page.")}</p>
    @template.web.start(page = page)
  `)
`)}
