@import java.util.List
@import java.util.function.Function
@import org.commonplace.blueprints.projects.IssueQueryService
@import org.commonplace.blueprints.projects.Project
@import org.commonplace.web.page.Page
@param Page page
@param List<Project> projects
@param Function<Project, IssueQueryService.Counts> counts
${page.layout(page.t("Projects"), @`
  <link rel="stylesheet" href="${page.asset("projects/projects.css")}">
`, @`
  <h1>${page.t("Projects")}</h1>
  @if(projects.isEmpty())
    <div class="empty"><p>${page.viewer().isAdmin() ? page.t("No project yet. Add a GitHub repository below, and its issues are charted here.") : page.t("No project yet. An admin can add a GitHub repository, and its issues are charted here.")}</p></div>
  @endif
  @for(var project : projects)
    <article class="project">
      <h2><a href="${page.url(".project", project.id())}" translate="no">${project.name()}</a>@if(project.isConfidential()) <span class="badge">${page.t("Members")}</span>@endif</h2>
      @if(!project.description().isEmpty())
        <p dir="auto" translate="no">${project.description()}</p>
      @endif
      <p class="hint">${page.t("{open, plural, one {# open issue} other {# open issues}}, {closed, plural, other {# closed}}", counts.apply(project).open(), counts.apply(project).closed())}</p>
    </article>
  @endfor
  @if(page.viewer().isAdmin())
    <form class="group" method="post" action="${page.url(".add")}">
      <h2>${page.t("Add a repository")}</h2>
      ${page.csrf()}
      @template.web.field(page = page, name = "repository", label = page.t("Its name on GitHub"), value = page.typed("repository"), required = true, hint = page.t("As OWNER/REPO. A private one is shown to members only."))
      <button class="primary">${page.t("Add")}</button>
    </form>
  @endif
`)}
