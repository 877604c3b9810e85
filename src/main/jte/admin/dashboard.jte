@import java.time.ZoneOffset
@import org.commonplace.blueprints.admin.model.ChecklistService
@import org.commonplace.blueprints.admin.model.StatisticsService
@import org.commonplace.web.page.Page
@param Page page
@param StatisticsService.Figures figures
@param Long failedJobs
@param ChecklistService.Checklist checklist
@template.admin.frame(page = page, section = "Overview", head = @`
  @template.web.charts(page = page)
`, body = @`
  @if(failedJobs > 0)
    <p class="notice problem">${page.tHtml("{count, plural, one {# job failed.} other {# jobs failed.}} <a href=\"{url}\">See why</a>.", failedJobs, page.url(".jobs"))}</p>
  @endif
  @template.admin.checklist(page = page, checklist = checklist)
  <dl class="totals">
    <div><dt>${page.t("Members")}</dt><dd>${page.formats().number(figures.members())}</dd></div>
    <div><dt>${page.t("Entries")}</dt><dd>${page.formats().number(figures.entries())}</dd></div>
    <div><dt>${page.t("Comments")}</dt><dd>${page.formats().number(figures.comments())}</dd></div>
    <div><dt>${page.t("Likes")}</dt><dd>${page.formats().number(figures.likes())}</dd></div>
  </dl>
  <p class="hint">${page.t("Only the entries that you can read are counted, with their comments and likes.")}</p>
  <div class="charts">
    <section class="group">
      <h2>${page.t("Entries by kind")}</h2>
      <table class="data" id="kinds" data-chart="across">
        <thead><tr><th scope="col">${page.t("Kind")}</th><th scope="col">${page.t("Entries")}</th></tr></thead>
        <tbody>
        @for(var kind : figures.entriesByKind().entrySet())
          <tr><th scope="row">${page.kindLabel(kind.getKey())}</th><td>${kind.getValue()}</td></tr>
        @endfor
        </tbody>
      </table>
    </section>
    <section class="group">
      <h2>${page.t("Activity")}</h2>
      <table class="data" id="activity" data-chart="line">
        <thead><tr><th scope="col">${page.t("Week from")}</th><th scope="col">${page.t("Entries")}</th><th scope="col">${page.t("Comments")}</th><th scope="col">${page.t("Likes")}</th></tr></thead>
        <tbody>
        @for(var week : figures.weeks())
          <tr><th scope="row" translate="no">${page.formats().fields("MMMd", week.start().atOffset(ZoneOffset.UTC))}</th><td>${week.entries()}</td><td>${week.comments()}</td><td>${week.likes()}</td></tr>
        @endfor
        </tbody>
      </table>
    </section>
    <section class="group">
      <h2>${page.t("Sign-ups")}</h2>
      <table class="data" id="sign-ups" data-chart="bar">
        <thead><tr><th scope="col">${page.t("Week from")}</th><th scope="col">${page.t("Sign-ups")}</th></tr></thead>
        <tbody>
        @for(var week : figures.weeks())
          <tr><th scope="row" translate="no">${page.formats().fields("MMMd", week.start().atOffset(ZoneOffset.UTC))}</th><td>${week.signUps()}</td></tr>
        @endfor
        </tbody>
      </table>
    </section>
  </div>
`)
