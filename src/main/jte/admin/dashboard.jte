@import org.commonplace.blueprints.admin.StatisticsService
@import org.commonplace.core.text.ExternalNames
@import org.commonplace.web.page.DateFormatter
@import org.commonplace.web.page.Page
@param Page page
@param StatisticsService.Figures figures
@param Long failedJobs
@template.admin.frame(page = page, title = "Overview", head = @`
  @template.web.charts(page = page)
`, body = @`
  @if(failedJobs > 0)
    <p class="notice problem">${ExternalNames.count(failedJobs, "job")} failed. <a href="${page.url(".jobs")}">See why</a>.</p>
  @endif
  <dl class="totals">
    <div><dt>Members</dt><dd>${figures.members()}</dd></div>
    <div><dt>Entries</dt><dd>${figures.entries()}</dd></div>
    <div><dt>Comments</dt><dd>${figures.comments()}</dd></div>
    <div><dt>Likes</dt><dd>${figures.likes()}</dd></div>
  </dl>
  <p class="hint">Only the entries that you can read are counted, with their comments and likes.</p>
  <section class="group">
    <h2>Entries by kind</h2>
    <table class="data" id="kinds" data-chart="across">
      <thead><tr><th scope="col">Kind</th><th scope="col">Entries</th></tr></thead>
      <tbody>
      @for(var kind : figures.entriesByKind().entrySet())
        <tr><th scope="row">${ExternalNames.label(kind.getKey())}</th><td>${kind.getValue()}</td></tr>
      @endfor
      </tbody>
    </table>
  </section>
  <section class="group">
    <h2>Activity</h2>
    <table class="data" id="activity" data-chart="line">
      <thead><tr><th scope="col">Week from</th><th scope="col">Entries</th><th scope="col">Comments</th><th scope="col">Likes</th></tr></thead>
      <tbody>
      @for(var week : figures.weeks())
        <tr><th scope="row">${DateFormatter.day(week.start())}</th><td>${week.entries()}</td><td>${week.comments()}</td><td>${week.likes()}</td></tr>
      @endfor
      </tbody>
    </table>
  </section>
  <section class="group">
    <h2>Sign-ups</h2>
    <table class="data" id="sign-ups" data-chart="bar">
      <thead><tr><th scope="col">Week from</th><th scope="col">Sign-ups</th></tr></thead>
      <tbody>
      @for(var week : figures.weeks())
        <tr><th scope="row">${DateFormatter.day(week.start())}</th><td>${week.signUps()}</td></tr>
      @endfor
      </tbody>
    </table>
  </section>
`)
