@import java.time.LocalDate
@import java.time.YearMonth
@import org.commonplace.blueprints.events.schedule.Schedule
@import org.commonplace.blueprints.events.view.DateTexts
@import org.commonplace.blueprints.events.view.MonthGrid
@import org.commonplace.web.page.Page
@param Page page
@param MonthGrid grid
@param LocalDate today
!{var texts = new DateTexts(page);}
${page.layout(page.t("Events"), @`@template.events.head(page = page)`, @`
  <div class="full-width">
    @template.events.tabs(page = page, current = "month")
    <%-- A calendar has no last page, so these are buttons and not links that crawlers would follow. --%>
    <form class="month-head" method="get" action="${page.url(".month")}">
      <button name="month" value="${grid.month().minusMonths(1).toString()}" aria-label="${page.t("Previous month")}" disabled="${grid.month().equals(YearMonth.from(Schedule.FIRST_DAY))}">‹</button>
      <h2 id="month" translate="no">${texts.month(grid.month())}</h2>
      <button name="month" value="${grid.month().plusMonths(1).toString()}" aria-label="${page.t("Next month")}" disabled="${grid.month().equals(YearMonth.from(Schedule.LAST_DAY))}">›</button>
    </form>
    <table class="month" aria-labelledby="month">
      <thead translate="no"><tr>@for(LocalDate day : grid.weeks().get(0))<th scope="col">${texts.weekday(day)}</th>@endfor</tr></thead>
      <tbody>
      @for(var week : grid.weeks())
        <tr>
          @for(LocalDate day : week)
            <td class="${YearMonth.from(day).equals(grid.month()) ? null : "outside"}" aria-current="${day.equals(today) ? "date" : null}">
              <span class="number">${day.getDayOfMonth()}</span>
              @for(var item : grid.on(day))
                <a class="${item.occurrence().isCancelled() ? "cancelled" : null}" href="${page.link(item.event().entry()).query("date", item.event().schedule().repeats() ? item.occurrence().date() : null).href()}">
                  @if(!item.local().allDay() && item.local().firstDay().equals(day))<span class="start" translate="no">${texts.startTime(item.local())}</span>@endif
                  <bdi>${item.event().entry().title()}</bdi>
                  @if(item.occurrence().isCancelled())<span class="state">${page.t("Cancelled")}</span>@endif
                </a>
              @endfor
            </td>
          @endfor
        </tr>
      @endfor
      </tbody>
    </table>
    <div class="month-list">
      @template.events.list(page = page, texts = texts, items = grid.inMonth())
    </div>
  </div>
`)}
