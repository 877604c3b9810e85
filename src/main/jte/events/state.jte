@import org.commonplace.blueprints.events.schedule.Occurrence
@import org.commonplace.web.page.Page
@param Page page
@param Occurrence occurrence
@if(occurrence.state() != Occurrence.State.PLANNED)
  <span class="badge event-state">${occurrence.isCancelled() ? page.t("Cancelled") : page.t("Moved")}</span>
@endif
