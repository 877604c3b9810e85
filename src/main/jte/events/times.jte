@import org.commonplace.blueprints.events.TimeForm
@import org.commonplace.web.page.Page
@param Page page
@param TimeForm form
@param boolean withTimes = true
<div class="event-times">
  @template.web.field(page = page, name = "starts_at", label = page.t("Date"), type = "date", value = form.startsAt(), required = true)
  @template.web.field(page = page, name = "ends_at", label = page.t("Last day, if later"), type = "date", value = form.endsAt())
  @if(withTimes)
    @template.web.field(page = page, name = "start_time", label = page.t("Starts at"), type = "time", value = form.startTime())
    @template.web.field(page = page, name = "end_time", label = page.t("Ends at"), type = "time", value = form.endTime())
  @endif
</div>
