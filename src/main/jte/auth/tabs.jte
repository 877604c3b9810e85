@import org.commonplace.web.page.Page
@param Page page
@param String current
<h1>${page.t("Settings")}</h1>
<nav class="tabs" aria-label="${page.t("Settings")}">
  @template.web.tab(url = page.url("auth.settings"), label = page.t("Account"), current = current.equals("account"))
  @template.web.tab(url = page.url("auth.avatar"), label = page.t("Picture"), current = current.equals("picture"))
  @template.web.tab(url = page.url("auth.notifications"), label = page.t("Notifications"), current = current.equals("notifications"))
  @template.web.tab(url = page.url("auth.security.overview"), label = page.t("Security"), current = current.equals("security"))
  @template.web.tab(url = page.url("auth.sessions"), label = page.t("Sessions"), current = current.equals("sessions"))
</nav>
