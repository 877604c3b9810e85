@import org.commonplace.web.entry.Card
@import org.commonplace.web.page.Page
@param Page page
@param Card card
!{var entry = card.entry();}
<article class="card note" id="entry-${entry.id()}" aria-label="${page.t("Note by {author}", entry.author().name())}">
  @template.web.byline(page = page, entry = entry, linked = true)
  @if(card.details().isPresent())
    <div class="prose remark" dir="auto">${page.html(entry, card.details(String.class).orElseThrow())}</div>
  @else
    <p class="summary" dir="auto">${entry.summary()}</p>
  @endif
  @template.web.responses(page = page, entry = entry, tally = card.tally())
</article>
