@import java.time.Duration
@import org.commonplace.blueprints.photos.model.AlbumPreviewService
@import org.commonplace.web.entry.Card
@import org.commonplace.web.page.Page
@param Page page
@param Card card
!{var entry = card.entry();}
!{var preview = card.details(AlbumPreviewService.Preview.class).orElseThrow();}
<article class="card" id="entry-${entry.id()}">
  @template.web.byline(page = page, entry = entry)
  <h2 dir="auto"><a href="${page.link(entry).href()}">${entry.title()}</a></h2>
  <p class="summary" dir="auto">${entry.summary()}</p>
  @if(!preview.mosaic().isEmpty())
    <a class="mosaic of-${preview.mosaic().size()}" href="${page.link(entry).href()}" aria-hidden="true" tabindex="-1">
      @for(var photo : preview.mosaic())
        @template.photos.tile(page = page, photo = photo, alt = "", height = photo.equals(preview.mosaic().get(0)) ? 220 : 140)
      @endfor
    </a>
  @endif
  <p class="hint">
    ${page.t("An album of {contents}", preview.size())}
    @if(entry.listedAt().isAfter(entry.date().plus(Duration.ofHours(1))))
      · ${page.tHtml("Last added to on {date}", @`@template.web.time(page = page, time = entry.listedAt())`)}
    @endif
  </p>
  @template.web.tags(page = page, entry = entry)
  @template.web.responses(page = page, entry = entry, tally = card.tally())
</article>
