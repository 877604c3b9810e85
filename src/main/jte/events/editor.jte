@import java.time.ZoneId
@import java.util.List
@import java.util.Optional
@import java.util.stream.Stream
@import org.commonplace.blueprints.events.EventForm
@import org.commonplace.blueprints.events.model.Event
@import org.commonplace.core.media.Media
@import org.commonplace.web.page.Page
@param Page page
@param EventForm form
@param Optional<Event> editing
@param List<Media> added = List.of()
!{String heading = editing.isPresent() ? page.t("Edit event") : page.t("New event");}
!{String zone = ZoneId.getAvailableZoneIds().contains(form.timeZone()) ? form.timeZone() : "UTC";}
${page.layout(heading, @`@template.events.head(page = page)`, @`
  <h1>${heading}</h1>
  <form class="editor event-editor" method="post" action="${editing.isPresent() ? page.url(".update", editing.get().entry().id()) : page.url(".create")}" enctype="multipart/form-data">
    ${page.csrf()}
    @template.web.autosave(page = page)
    @if(editing.isPresent())
      @template.web.version(page = page, entry = editing.get().entry(), opened = form.version(), source = editing.get().content())
      @if(editing.get().schedule().repeats())
        <p class="notice">${page.t("This changes all its dates. To change only one, open that date and choose to move or cancel it.")}</p>
      @endif
    @endif
    @template.web.field(page = page, name = "title", label = page.t("Title"), value = form.title(), required = true)
    <label class="check"><input type="checkbox" name="all_day" value="on" checked="${form.allDay()}"> ${page.t("All day")}</label>
    @template.events.times(page = page, form = form.time())
    @template.events.repeats(page = page, form = form)
    @template.web.field(page = page, name = "place", label = page.t("Place"), value = form.place())
    @template.web.editor(page = page, label = page.t("Description"), value = form.content(), rows = 4, inlineFiles = false)
    <div class="pair">
      @template.web.field(page = page, name = "capacity", label = page.t("Number of places"), type = "number", value = form.capacity(), hint = page.t("Leave empty for no limit. Whoever is too late joins a waiting list."))
      <div class="field">
        <label for="reminder_minutes">${page.t("Reminder")}</label>
        <select id="reminder_minutes" name="reminder_minutes" aria-describedby="reminder_minutes-help">
          <option value="">${page.t("No reminder")}</option>
          @for(int minutes : Stream.of("60", "1440", "10080", form.reminderMinutes()).filter(text -> text.matches("\\d{1,5}")).map(Integer::valueOf).distinct().sorted().toList())
            <option value="${minutes}" selected="${String.valueOf(minutes).equals(form.reminderMinutes())}">${minutes % 1440 == 0 ? page.t("{count, plural, one {# day before} other {# days before}}", minutes / 1440) : minutes % 60 == 0 ? page.t("{count, plural, one {# hour before} other {# hours before}}", minutes / 60) : page.t("{count, plural, one {# minute before} other {# minutes before}}", minutes)}</option>
          @endfor
        </select>
        @template.web.help(page = page, name = "reminder_minutes", problems = page.problems("reminder_minutes"))
      </div>
    </div>
    <div class="pair">
      <div class="field">
        <label for="time_zone">${page.t("Time zone")}</label>
        <select id="time_zone" name="time_zone" translate="no" aria-describedby="time_zone-help" data-module="${form.timeZone().isEmpty() ? page.asset("events/zone.mjs") : null}">
          @template.web.zoneOptions(chosen = zone)
        </select>
        @template.web.help(page = page, name = "time_zone", problems = page.problems("time_zone"))
      </div>
      @template.web.field(page = page, name = "tags", label = page.t("Tags"), value = form.tags(), hint = page.t("With commas between them."))
    </div>
    <%-- Last, because the fields after a file that is refused are not read, and so not handed back. --%>
    @template.web.uploads(page = page, added = added, attachments = true)
    @template.web.audience(page = page, audience = form.audience(), buttons = @`<button class="primary">${editing.isPresent() ? page.t("Save") : page.t("Publish")}</button>`)
  </form>
`)}
