@import org.commonplace.core.membership.InviteService
@import org.commonplace.web.page.Page
@param Page page
@param String link
${page.layout(page.t("Your site is ready"), @`<link rel="stylesheet" href="${page.asset("admin/admin.css")}">`, @`
  <section class="panel">
    <h1>${page.t("Your site is ready")}</h1>
    <p class="lead">${page.t("Send this link to your family or club. Up to {count} people can join with it in the next 7 days.", InviteService.Terms.FOR_A_FAMILY.uses())}</p>
    @template.admin.inviteLink(page = page, link = link)
    <p class="actions">
      <a class="button" href="${page.url("main.index")}">${page.t("Go to the home page")}</a>
      <a class="button" href="${page.url(".index")}">${page.t("See what is still missing")}</a>
    </p>
  </section>
`)}
