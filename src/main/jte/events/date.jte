@import org.commonplace.blueprints.events.TimeForm
@import org.commonplace.blueprints.events.model.Event
@import org.commonplace.blueprints.events.schedule.Occurrence
@import org.commonplace.blueprints.events.view.DateTexts
@import org.commonplace.web.page.Page
@param Page page
@param Event event
@param Occurrence occurrence
@param TimeForm form
!{long id = event.entry().id();}
!{boolean repeats = event.schedule().repeats();}
${page.layout(event.entry().title(), @`@template.events.head(page = page)`, @`
  <h1 dir="auto"><a href="${page.link(event.entry()).query("date", occurrence.date()).href()}">${event.entry().title()}</a></h1>
  <p class="lead"><span translate="no">${new DateTexts(page).whole(occurrence.time())}</span> @template.events.state(page = page, occurrence = occurrence)</p>
  <p>${event.entry().key() == null ? page.t("Those who want to come are told of the change, and their calendars follow it.") : page.t("This event is shared by a link, so nobody is told of the change. Tell them yourself.")}</p>
  @if(repeats && !occurrence.isCancelled())
    <form class="group" method="post" action="${page.url(".moveDate", id, occurrence.date())}">
      ${page.csrf()}
      <h2>${page.t("Move this date")}</h2>
      <p class="hint">${page.tHtml("Time zone: <span translate=\"no\">{zone}</span>", event.schedule().zone().getId().replace('_', ' '))}</p>
      @template.events.times(page = page, form = form, withTimes = !occurrence.time().allDay())
      <button class="primary">${page.t("Move it")}</button>
    </form>
  @endif
  <div class="actions">
    @if(!occurrence.isCancelled())
      @template.web.action(page = page, url = page.url(".cancelDate", id, occurrence.date()), label = repeats ? page.t("Cancel this date") : page.t("Cancel the event"), style = "danger")
    @endif
    @if(occurrence.state() != Occurrence.State.PLANNED)
      @template.web.action(page = page, url = page.url(".moveDate", id, occurrence.date()), label = page.t("Hold it as first planned"))
    @endif
  </div>
`)}
