@import gg.jte.Content
@import org.commonplace.core.i18n.Message
@import org.commonplace.web.page.Page
@param Page page
@param String section
@param Content body
@param Content head = null
<%-- The section is the English label of one of the tabs below. --%>
${page.layout(page.t("{section} · Admin", Message.lookUp(section)), @`
  <link rel="stylesheet" href="${page.asset("admin/admin.css")}">
  ${head}
`, @`
  <h1>${page.t("Admin")}</h1>
  <nav class="tabs admin full-width" aria-label="${page.t("Admin")}">
    @template.web.tab(url = page.url(".index"), label = page.t("Overview"), current = section.equals("Overview"))
    @template.web.tab(url = page.url(".members"), label = page.t("Members"), current = section.equals("Members"))
    @template.web.tab(url = page.url(".invites"), label = page.t("Invites"), current = section.equals("Invites"))
    @template.web.tab(url = page.url(".moderation"), label = page.t("Moderation"), current = section.equals("Moderation"))
    @template.web.tab(url = page.url(".site"), label = page.t("Site"), current = section.equals("Site"))
    @template.web.tab(url = page.url(".appearance"), label = page.t("Appearance"), current = section.equals("Appearance"))
    @template.web.tab(url = page.url(".privacy"), label = page.t("Privacy"), current = section.equals("Privacy"))
    @template.web.tab(url = page.url(".backups"), label = page.t("Backups"), current = section.equals("Backups"))
    @template.web.tab(url = page.url(".blueprints"), label = page.t("Blueprints"), current = section.equals("Blueprints"))
    @template.web.tab(url = page.url(".jobs"), label = page.t("Jobs"), current = section.equals("Jobs"))
    @template.web.tab(url = page.url(".audit"), label = page.t("Audit"), current = section.equals("Audit"))
  </nav>
  ${body}
`)}
