@import org.commonplace.blueprints.photos.model.Photo
@import org.commonplace.web.entry.Card
@import org.commonplace.web.page.Page
@param Page page
@param Card card
!{var entry = card.entry();}
!{var photo = card.details(Photo.class);}
<article class="card" id="entry-${entry.id()}" aria-label="${page.t("Photo by {author}", entry.author().name())}">
  @template.web.byline(page = page, entry = entry, linked = true)
  @if(!entry.title().isEmpty())
    <h2 dir="auto"><a href="${page.link(entry).href()}">${entry.title()}</a></h2>
  @endif
  @if(!entry.summary().isEmpty())
    <p class="summary caption" dir="auto">${entry.summary()}</p>
  @endif
  @if(photo.isPresent())
    <a class="framed${photo.get().isTall() ? " tall" : ""}" href="${page.link(entry).href()}">@template.web.picture(page = page, media = photo.get().media(), key = entry.key(), alt = photo.get().description(page::t), sizes = "min(100vw - 2.5rem, 40rem)")@template.photos.videoBadge(page = page, media = photo.get().media())</a>
  @endif
  @template.web.tags(page = page, entry = entry)
  @template.web.responses(page = page, entry = entry, tally = card.tally())
</article>
