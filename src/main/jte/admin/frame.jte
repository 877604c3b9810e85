@import gg.jte.Content
@import org.commonplace.web.page.Page
@param Page page
@param String title
@param Content body
@param Content head = null
${page.layout(title + " · Admin", @`
  <link rel="stylesheet" href="${page.asset("admin/admin.css")}">
  ${head}
`, @`
  <h1>Admin</h1>
  <nav class="tabs admin" aria-label="Admin">
    @template.web.tab(url = page.url(".index"), label = "Overview", current = title.equals("Overview"))
    @template.web.tab(url = page.url(".members"), label = "Members", current = title.equals("Members"))
    @template.web.tab(url = page.url(".invites"), label = "Invites", current = title.equals("Invites"))
    @template.web.tab(url = page.url(".moderation"), label = "Moderation", current = title.equals("Moderation"))
    @template.web.tab(url = page.url(".site"), label = "Site", current = title.equals("Site"))
    @template.web.tab(url = page.url(".blueprints"), label = "Blueprints", current = title.equals("Blueprints"))
    @template.web.tab(url = page.url(".jobs"), label = "Jobs", current = title.equals("Jobs"))
    @template.web.tab(url = page.url(".audit"), label = "Audit", current = title.equals("Audit"))
  </nav>
  ${body}
`)}
