@import org.commonplace.blueprints.photos.model.PhotoQueryService
@import org.commonplace.web.entry.Card
@import org.commonplace.web.page.Page
@param Page page
@param Card card
!{var entry = card.entry();}
!{var cover = card.details(PhotoQueryService.Cover.class).orElseThrow();}
<article class="card" id="entry-${entry.id()}">
  @template.web.byline(page = page, entry = entry)
  <div class="beside">
    @if(cover.first().isPresent())
      @template.photos.tile(page = page, photo = cover.first().get(), alt = "")
    @endif
    <div>
      <h2 dir="auto"><a href="${page.link(entry).href()}">${entry.title()}</a></h2>
      <p class="hint">${page.t("An album of {count, plural, one {# photo} other {# photos}}", cover.photos())}</p>
      <p class="summary" dir="auto">${entry.summary()}</p>
    </div>
  </div>
  @template.web.tags(page = page, entry = entry)
  @template.web.responses(page = page, entry = entry, tally = card.tally())
</article>
