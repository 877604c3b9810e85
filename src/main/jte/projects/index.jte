@import java.util.List
@import java.util.function.Function
@import org.commonplace.blueprints.projects.IssueQueryService
@import org.commonplace.blueprints.projects.Project
@import org.commonplace.core.text.ExternalNames
@import org.commonplace.web.page.Page
@param Page page
@param List<Project> projects
@param Function<Project, IssueQueryService.Counts> counts
${page.layout("Projects", @`
  <link rel="stylesheet" href="${page.asset("projects/projects.css")}">
`, @`
  <h1>Projects</h1>
  @if(projects.isEmpty())
    <div class="empty"><p>No project yet. ${page.viewer().isAdmin() ? "Add a GitHub repository below" : "An admin can add a GitHub repository"}, and its issues are charted here.</p></div>
  @endif
  @for(var project : projects)
    <article class="project">
      <h2><a href="${page.url(".project", project.id())}">${project.name()}</a>@if(project.isConfidential()) <span class="badge">Members</span>@endif</h2>
      @if(!project.description().isEmpty())
        <p dir="auto">${project.description()}</p>
      @endif
      <p class="hint">${ExternalNames.count(counts.apply(project).open(), "open issue")}, ${counts.apply(project).closed()} closed</p>
    </article>
  @endfor
  @if(page.viewer().isAdmin())
    <form class="group" method="post" action="${page.url(".add")}">
      <h2>Add a repository</h2>
      ${page.csrf()}
      @template.web.field(page = page, name = "repository", label = "Its name on GitHub", value = page.typed("repository"), required = true, hint = "As OWNER/REPO. A private one is shown to members only.")
      <button class="primary">Add</button>
    </form>
  @endif
`)}
