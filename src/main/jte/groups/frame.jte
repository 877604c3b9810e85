@import gg.jte.Content
@import org.commonplace.core.group.Group
@import org.commonplace.web.page.Page
@param Page page
@param Group group
@param String current
@param Content body
${page.layout(group.name(), @`
  <p class="eyebrow"><a href="${page.url(".groups")}">${page.t("Groups")}</a></p>
  <h1 dir="auto">${group.name()}</h1>
  <nav class="tabs" aria-label="${page.t("This group")}">
    @template.web.tab(url = page.url(".group", group.id()), label = page.t("Entries"), current = current.equals("entries"))
    @template.web.tab(url = page.url(".members", group.id()), label = page.t("Members"), current = current.equals("members"))
    @template.web.tab(url = page.url(".settings", group.id()), label = page.t("Settings"), current = current.equals("settings"))
  </nav>
  ${body}
`)}
