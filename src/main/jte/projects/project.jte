@import java.util.List
@import org.commonplace.blueprints.projects.Figures
@import org.commonplace.blueprints.projects.Issue
@import org.commonplace.blueprints.projects.Project
@import org.commonplace.core.i18n.Message
@import org.commonplace.web.page.Page
@param Page page
@param Project project
@param Figures figures
@param List<Issue> newest
!{String period = page.t(figures.period().heading());}
${page.layout(project.name(), @`
  <link rel="stylesheet" href="${page.asset("projects/projects.css")}">
  @template.web.charts(page = page)
`, @`
  <h1 translate="no">${project.name()}</h1>
  @if(!project.description().isEmpty())
    <p class="lead" dir="auto" translate="no">${project.description()}</p>
  @endif
  <p class="hint">
    @if(project.syncedAt().isPresent())
      ${page.tHtml("Copied on {time}", @`@template.web.time(page = page, time = project.syncedAt().get(), exact = true)`)}
    @else
      ${page.t("The issues are still being copied for the first time, so these figures are incomplete.")}
    @endif
    @if(!project.url().isEmpty())
      · <a href="${project.url()}" rel="nofollow">${page.t("See it on GitHub")}</a>
    @endif
  </p>
  @if(page.viewer().isAdmin() && !project.problem().isEmpty())
    <p class="notice problem" translate="no">${project.problem()}.</p>
  @endif
  <dl class="totals">
    <div><dt>${page.t("adjective|Open")}</dt><dd>${figures.open()}</dd></div>
    <div><dt>${page.t("Closed")}</dt><dd>${figures.closed()}</dd></div>
    <div><dt>${page.t("Median time to close")}</dt><dd>${page.t(figures.formatMedianTimeToClose())}</dd></div>
  </dl>
  @if(figures.open() + figures.closed() == 0)
    <div class="empty"><p>${page.t("The charts appear once this repository has issues. Pull requests are not counted.")}</p></div>
  @else
    <section class="group">
      <h2>${page.t("Opened and closed")}</h2>
      <table class="data" id="flow" data-chart="line">
        <thead><tr><th scope="col">${period}</th><th scope="col">${page.t("Opened")}</th><th scope="col">${page.t("Closed")}</th></tr></thead>
        <tbody>
        @for(var stretch : figures.history())
          <tr><th scope="row" translate="no">${figures.period().label(stretch.start(), page.formats())}</th><td>${stretch.opened()}</td><td>${stretch.closed()}</td></tr>
        @endfor
        </tbody>
      </table>
    </section>
    <section class="group">
      <h2>${page.t("Backlog")}</h2>
      <table class="data" id="backlog" data-chart="line">
        <thead><tr><th scope="col">${period}</th><th scope="col">${page.t("Open at its end")}</th></tr></thead>
        <tbody>
        @for(var stretch : figures.history())
          <tr><th scope="row" translate="no">${figures.period().label(stretch.start(), page.formats())}</th><td>${stretch.backlog()}</td></tr>
        @endfor
        </tbody>
      </table>
    </section>
    <section class="group">
      <h2>${page.t("Time to close")}</h2>
      <table class="data" id="waits" data-chart="across">
        <thead><tr><th scope="col">${page.t("Time")}</th><th scope="col">${page.t("Issues")}</th></tr></thead>
        <tbody>
        @for(var band : figures.timeToClose())
          <tr><th scope="row">${page.t(Message.lookUp(band.label()))}</th><td>${band.issues()}</td></tr>
        @endfor
        </tbody>
      </table>
    </section>
  @endif
  @if(!figures.milestones().isEmpty())
    <section class="group" id="milestones">
      <h2>${page.t("Milestones")}</h2>
      @for(var milestone : figures.milestones())
        !{long total = milestone.open() + milestone.closed();}
        <p class="milestone">
          <label for="milestone-${milestone.number()}" dir="auto" translate="no">${milestone.title()}</label>
          <span class="hint">
            @if(milestone.finished())
              ${page.t("{closed} of {total} closed, finished", milestone.closed(), total)}
            @elseif(milestone.dueAt() == null)
              ${page.t("{closed} of {total} closed", milestone.closed(), total)}
            @else
              ${page.tHtml("{closed} of {total} closed, due {date}", milestone.closed(), total, @`<span translate="no">${page.formats().date(milestone.dueAt())}</span>`)}
            @endif
          </span>
          <progress id="milestone-${milestone.number()}" value="${milestone.closed()}" max="${Math.max(1, total)}"></progress>
        </p>
      @endfor
    </section>
  @endif
  @if(!newest.isEmpty())
    <section class="group" id="newest">
      <h2>${page.t("Newest open issues")}</h2>
      <ul class="rows">
        @for(var issue : newest)
          <li><div><a href="${project.url()}/issues/${issue.number()}" rel="nofollow" dir="auto" translate="no">${issue.title()}</a><p class="hint">#${issue.number()}, @template.web.time(page = page, time = issue.createdAt())</p></div></li>
        @endfor
      </ul>
    </section>
  @endif
  @if(page.viewer().isAdmin())
    <div class="actions">
      @template.web.action(page = page, url = page.url(".sync", project.id()), label = page.t("Sync now"))
      @template.web.action(page = page, url = page.url(".remove", project.id()), label = page.t("Remove from this site"))
    </div>
  @endif
`)}
