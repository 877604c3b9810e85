@import org.commonplace.blueprints.events.model.Answer
@import org.commonplace.blueprints.events.model.Attendance
@import org.commonplace.blueprints.events.model.Attendance.Standing
@import org.commonplace.blueprints.events.model.Event
@import org.commonplace.core.text.ExternalNames
@import org.commonplace.web.page.Page
@param Page page
@param Event event
@param Attendance attendance
!{var shown = attendance.occurrence();}
!{var own = page.viewer().user().flatMap(attendance::find);}
!{int coming = attendance.members(Standing.YES).size();}
!{boolean isOver = shown.time().isOver(page.now());}
<section class="group" id="replies" data-module="${page.asset("events/reply.mjs")}">
  <h2>${isOver ? page.t("Answers") : page.t("Are you coming?")}</h2>
  @if(!page.viewer().isSignedIn())
    <p>${page.tHtml("<a href=\"{url}\">Sign in</a> to answer, and to see who is coming.", page.signInUrl())}</p>
  @elseif(!isOver)
    <form method="post" action="${page.link(".reply", event.entry()).href()}">
      ${page.csrf()}
      @if(event.schedule().repeats())
        <input type="hidden" name="date" value="${shown.date().toString()}">
        <label class="check"><input type="checkbox" name="all_dates" value="on"> ${page.t("Give the same answer for all dates")}</label>
      @endif
      <p class="actions">
        @for(var answer : Answer.values())
          !{boolean isChosen = own.filter(attendee -> attendee.reply().answer() == answer).isPresent();}
          <button class="${isChosen ? "primary" : null}" name="answer" value="${ExternalNames.of(answer)}" aria-pressed="${String.valueOf(isChosen)}">${switch (answer) { case YES -> page.t("Yes"); case MAYBE -> page.t("Maybe"); case NO -> page.t("No"); }}</button>
        @endfor
      </p>
    </form>
  @endif
  <p class="places" role="status">
    @if(own.filter(attendee -> attendee.standing() == Standing.WAITING).isPresent())
      <strong>${page.t("You are on the waiting list.")}</strong>
    @endif
    ${event.capacity().isPresent() ? page.t("Places taken: {count} of {capacity}", coming, event.capacity().get()) : page.t("{count, plural, =0 {Nobody has said yes.} one {# member has said yes.} other {# members have said yes.}}", coming)}
  </p>
  <div class="attendees">
    @if(page.viewer().isSignedIn() && !attendance.attendees().isEmpty())
      <dl>
        @for(var standing : Standing.values())
          @if(!attendance.members(standing).isEmpty())
            <dt>${switch (standing) { case YES -> page.t("Coming"); case WAITING -> page.t("Waiting list"); case MAYBE -> page.t("Maybe"); case NO -> page.t("Not coming"); }}</dt>
            <dd>@for(var member : attendance.members(standing))@template.web.author(page = page, member = member)@endfor</dd>
          @endif
        @endfor
      </dl>
      <a href="${page.link(".attendees", event.entry()).query("date", shown.date()).href()}">${page.t("Download the list as CSV")}</a>
    @endif
  </div>
</section>
