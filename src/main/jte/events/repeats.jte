@import java.time.LocalDate
@import java.util.stream.Stream
@import org.commonplace.blueprints.events.EventForm
@import org.commonplace.blueprints.events.view.DateTexts
@import org.commonplace.blueprints.events.view.RepeatChoice
@import org.commonplace.core.text.ExternalNames
@import org.commonplace.web.page.Page
@param Page page
@param EventForm form
!{var texts = new DateTexts(page);}
<div class="event-repeats">
  <div class="field">
    <label for="repeats">${page.t("Repeats")}</label>
    <select id="repeats" name="repeats" aria-describedby="repeats-help">
      @for(var choice : RepeatChoice.values())
        <option value="${ExternalNames.of(choice)}" selected="${ExternalNames.of(choice).equals(form.repeats())}">${page.t(choice.label())}</option>
      @endfor
    </select>
    @template.web.help(page = page, name = "repeats", problems = page.problems(form.repeats().equals("custom") || !page.problems("repeats").isEmpty() ? "repeats" : "repeat"))
  </div>
  <fieldset class="weekdays">
    <legend>${page.t("Also on these days")}</legend>
    @for(var day : Stream.iterate(page.formats().firstDayOfWeek(), each -> each.plus(1)).limit(7).toList())
      <label class="check" translate="no"><input type="checkbox" name="weekdays" value="${RepeatChoice.code(day)}" checked="${form.weekdays().contains(RepeatChoice.code(day))}"> ${texts.weekday(LocalDate.EPOCH.with(day))}</label>
    @endfor
  </fieldset>
  <div class="until">
    @template.web.field(page = page, name = "until", label = page.t("Until"), type = "date", value = form.until(), hint = page.t("Leave empty if it has no end."))
  </div>
  <div class="rule">
    @template.web.field(page = page, name = "repeat", label = page.t("Rule"), value = form.repeat(), hint = page.t("An iCalendar rule. For every three weeks, ten times: FREQ=WEEKLY;INTERVAL=3;COUNT=10"))
  </div>
</div>
