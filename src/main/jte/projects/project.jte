@import java.util.List
@import org.commonplace.blueprints.projects.Figures
@import org.commonplace.blueprints.projects.Issue
@import org.commonplace.blueprints.projects.Project
@import org.commonplace.core.text.ExternalNames
@import org.commonplace.web.page.DateFormatter
@import org.commonplace.web.page.Page
@param Page page
@param Project project
@param Figures figures
@param List<Issue> newest
!{String period = ExternalNames.label(ExternalNames.of(figures.period()));}
${page.layout(project.name(), @`
  <link rel="stylesheet" href="${page.asset("projects/projects.css")}">
  @template.web.charts(page = page)
`, @`
  <h1>${project.name()}</h1>
  @if(!project.description().isEmpty())
    <p class="lead" dir="auto">${project.description()}</p>
  @endif
  <p class="hint">
    @if(project.syncedAt().isPresent())
      Copied on @template.web.time(time = project.syncedAt().get(), exact = true)
    @else
      The first copy is not finished, so these figures are not whole.
    @endif
    @if(!project.url().isEmpty())
      · <a href="${project.url()}" rel="nofollow">See it on GitHub</a>
    @endif
  </p>
  @if(page.viewer().isAdmin() && !project.problem().isEmpty())
    <p class="notice problem">${project.problem()}.</p>
  @endif
  <dl class="totals">
    <div><dt>Open</dt><dd>${figures.open()}</dd></div>
    <div><dt>Closed</dt><dd>${figures.closed()}</dd></div>
    <div><dt>Median time to close</dt><dd>${figures.formatMedianTimeToClose()}</dd></div>
  </dl>
  @if(figures.open() + figures.closed() == 0)
    <div class="empty"><p>The charts appear once this repository has issues. Pull requests are not counted.</p></div>
  @else
    <section class="group">
      <h2>Opened and closed</h2>
      <table class="data" id="flow" data-chart="line">
        <thead><tr><th scope="col">${period}</th><th scope="col">Opened</th><th scope="col">Closed</th></tr></thead>
        <tbody>
        @for(var stretch : figures.history())
          <tr><th scope="row">${figures.period().label(stretch.start())}</th><td>${stretch.opened()}</td><td>${stretch.closed()}</td></tr>
        @endfor
        </tbody>
      </table>
    </section>
    <section class="group">
      <h2>Backlog</h2>
      <table class="data" id="backlog" data-chart="line">
        <thead><tr><th scope="col">${period}</th><th scope="col">Open at its end</th></tr></thead>
        <tbody>
        @for(var stretch : figures.history())
          <tr><th scope="row">${figures.period().label(stretch.start())}</th><td>${stretch.backlog()}</td></tr>
        @endfor
        </tbody>
      </table>
    </section>
    <section class="group">
      <h2>Time to close</h2>
      <table class="data" id="waits" data-chart="across">
        <thead><tr><th scope="col">Time</th><th scope="col">Issues</th></tr></thead>
        <tbody>
        @for(var band : figures.timeToClose())
          <tr><th scope="row">${band.label()}</th><td>${band.issues()}</td></tr>
        @endfor
        </tbody>
      </table>
    </section>
  @endif
  @if(!figures.milestones().isEmpty())
    <section class="group" id="milestones">
      <h2>Milestones</h2>
      @for(var milestone : figures.milestones())
        <p class="milestone">
          <label for="milestone-${milestone.number()}" dir="auto">${milestone.title()}</label>
          <span class="hint">${milestone.closed()} of ${milestone.open() + milestone.closed()} closed${milestone.finished() ? ", finished" : milestone.dueAt() == null ? "" : ", due " + DateFormatter.format(milestone.dueAt(), false)}</span>
          <progress id="milestone-${milestone.number()}" value="${milestone.closed()}" max="${Math.max(1, milestone.open() + milestone.closed())}"></progress>
        </p>
      @endfor
    </section>
  @endif
  @if(!newest.isEmpty())
    <section class="group" id="newest">
      <h2>Newest open issues</h2>
      <ul class="rows">
        @for(var issue : newest)
          <li><div><a href="${project.url()}/issues/${issue.number()}" rel="nofollow" dir="auto">${issue.title()}</a><p class="hint">#${issue.number()}, @template.web.time(time = issue.createdAt())</p></div></li>
        @endfor
      </ul>
    </section>
  @endif
  @if(page.viewer().isAdmin())
    <div class="actions">
      @template.web.action(page = page, url = page.url(".sync", project.id()), label = "Sync now")
      @template.web.action(page = page, url = page.url(".remove", project.id()), label = "Remove from this site")
    </div>
  @endif
`)}
