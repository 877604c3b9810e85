@import org.commonplace.web.page.Page
@param Page page
@param String current
<h1>${page.t("Members")}</h1>
@if(page.viewer().isSignedIn())
  <nav class="tabs" aria-label="${page.t("Members")}">
    @template.web.tab(url = page.url(".members"), label = page.t("Everyone"), current = current.equals("members"))
    @template.web.tab(url = page.url("groups.groups"), label = page.t("Groups"), current = false)
    @template.web.tab(url = page.url(".following"), label = page.t("Following"), current = current.equals("following"))
    @template.web.tab(url = page.url(".followers"), label = page.t("Followers"), current = current.equals("followers"))
    @template.web.tab(url = page.url(".blocked"), label = page.t("Blocked"), current = current.equals("blocked"))
  </nav>
@endif
