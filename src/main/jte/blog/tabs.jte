@import org.commonplace.core.entry.Status
@import org.commonplace.web.page.Page
@param Page page
@param Status status
<h1>${page.t("Blog")}</h1>
@if(page.viewer().isSignedIn())
  <nav class="tabs" aria-label="${page.t("Posts")}">
    <a href="${page.url(".index")}" aria-current="${String.valueOf(status == Status.PUBLISHED)}">${page.t("Published")}</a>
    <a href="${page.url(".drafts")}" aria-current="${String.valueOf(status == Status.DRAFT)}">${page.t("Your drafts")}</a>
    <a href="${page.url(".scheduled")}" aria-current="${String.valueOf(status == Status.SCHEDULED)}">${page.t("Scheduled")}</a>
  </nav>
@endif
