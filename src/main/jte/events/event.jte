@import java.util.List
@import org.commonplace.blueprints.events.model.Attendance
@import org.commonplace.blueprints.events.model.CalendarService
@import org.commonplace.blueprints.events.model.Event
@import org.commonplace.blueprints.events.schedule.Occurrence
@import org.commonplace.blueprints.events.view.DateTexts
@import org.commonplace.blueprints.events.view.RepeatChoice
@import org.commonplace.core.account.User
@import org.commonplace.web.entry.Discussion
@import org.commonplace.web.page.Page
@param Page page
@param Event event
@param Attendance attendance
@param List<Occurrence> dates
@param Discussion discussion
!{var entry = event.entry();}
!{var schedule = event.schedule();}
!{var shown = attendance.occurrence();}
!{var texts = new DateTexts(page);}
!{var local = CalendarService.localTime(page.viewer(), shown.time());}
!{boolean isInOwnZone = page.viewer().user().flatMap(User::timeZone).isPresent();}
${page.layout(entry.title(), @`
  @template.web.meta(page = page, entry = entry)
  @template.events.head(page = page)
`, @`
  <article class="post event">
    <h1 dir="auto">${entry.title()}</h1>
    @template.web.byline(page = page, entry = entry)
    <div class="beside event-facts${shown.isCancelled() ? " cancelled" : ""}">
      @template.events.day(texts = texts, day = local.firstDay())
      <div>
        <p><strong translate="no">${texts.whole(local)}</strong> @template.events.state(page = page, occurrence = shown)</p>
        @if(!local.allDay() && !isInOwnZone)
          <p class="hint" translate="no">${schedule.zone().getId().replace('_', ' ')}</p>
        @elseif(!local.allDay() && !local.start().getOffset().equals(shown.time().start().getOffset()))
          <p class="hint">${page.t("This is your time. Where the event is, it is:")} <span translate="no">${texts.whole(shown.time())} (${schedule.zone().getId().replace('_', ' ')})</span></p>
        @endif
        @if(!event.place().isEmpty())
          <p dir="auto">${event.place()}</p>
        @endif
        @if(schedule.repeats())
          <p class="hint">${page.t(RepeatChoice.of(schedule).label())}@if(!schedule.isEndless()) · ${page.tHtml("until <span translate=\"no\">{day}</span>", texts.day(schedule.lastDate()))}@endif</p>
        @endif
      </div>
    </div>
    <div class="prose remark" dir="auto">${page.html(entry, event.html())}</div>
    @template.web.tags(page = page, entry = entry)
    @if(!page.isOutsider() && !shown.isCancelled())
      @template.events.replies(page = page, event = event, attendance = attendance)
    @endif
    <p class="actions">
      <a class="button small" href="${page.link(".ics", entry).href()}">${page.t("Add to my calendar")}</a>
      @if(page.viewer().is(entry.author()))
        <a class="button small" href="${page.url(".changeDate", entry.id(), shown.date())}">${shown.isCancelled() ? page.t("Undo the cancellation") : schedule.repeats() ? page.t("Move or cancel this date") : page.t("Cancel the event")}</a>
      @endif
    </p>
    @if(!dates.isEmpty())
      <h2>${page.t("Next dates")}</h2>
      <ul class="rows event-dates">
        @for(var date : dates)
          <li class="${date.isCancelled() ? "cancelled" : null}">
            <a translate="no" href="${page.link(entry).query("date", date.date()).href()}" aria-current="${String.valueOf(date.date().equals(shown.date()))}">${texts.whole(CalendarService.localTime(page.viewer(), date.time()))}</a>
            @template.events.state(page = page, occurrence = date)
          </li>
        @endfor
      </ul>
    @endif
  </article>
  @template.web.tools(page = page, entry = entry, editUrl = page.url(".edit", entry.id()), afterDeletion = page.url(".index"))
  ${page.renderDiscussion(discussion)}
`)}
