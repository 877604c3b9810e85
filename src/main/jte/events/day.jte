@import java.time.LocalDate
@import org.commonplace.blueprints.events.view.DateTexts
@param DateTexts texts
@param LocalDate day
<span class="event-day" translate="no" aria-hidden="true"><span>${texts.monthName(day)}</span><strong>${day.getDayOfMonth()}</strong></span>
