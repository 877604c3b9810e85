@import org.commonplace.blueprints.events.model.CalendarService
@import org.commonplace.blueprints.events.model.Event
@import org.commonplace.blueprints.events.view.DateTexts
@import org.commonplace.blueprints.events.view.RepeatChoice
@import org.commonplace.web.entry.Card
@import org.commonplace.web.page.Page
@param Page page
@param Card card
!{var entry = card.entry();}
!{var event = card.details(Event.class).orElse(null);}
@if(event == null)
  @template.web.card(page = page, card = card)
@else
  !{var texts = new DateTexts(page);}
  !{var next = event.schedule().current(page.now());}
  !{var local = CalendarService.localTime(page.viewer(), next.time());}
  <article class="card" id="entry-${entry.id()}">
    @template.web.byline(page = page, entry = entry)
    @template.events.head(page = page)
    <div class="beside">
      @template.events.day(texts = texts, day = local.firstDay())
      <div>
        <h2 dir="auto"><a href="${page.link(entry).href()}">${entry.title()}</a></h2>
        <p class="hint">
          @template.events.state(page = page, occurrence = next)
          <span translate="no">${texts.whole(local)}</span>
          @if(event.schedule().repeats()) · ${page.t(RepeatChoice.of(event.schedule()).label())}@endif
          @if(!event.place().isEmpty()) · <bdi>${event.place()}</bdi>@endif
        </p>
        <p class="summary" dir="auto">${event.excerpt()}</p>
      </div>
    </div>
    @template.web.tags(page = page, entry = entry)
    @template.web.responses(page = page, entry = entry, tally = card.tally())
  </article>
@endif
