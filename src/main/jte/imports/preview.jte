@import org.commonplace.blueprints.imports.ImportLabels
@import org.commonplace.blueprints.imports.ImportReportLoader
@import org.commonplace.blueprints.imports.ImportsController
@import org.commonplace.core.imports.Importer
@import org.commonplace.web.page.Page
@param Page page
@param ImportReportLoader.Report report
@param ImportsController.StartForm form
@if(report.planned().isEmpty())
  <p class="notice">${page.t("There is nothing new to import.")}</p>
@endif
<ul class="rows planned">
  @for(var group : report.planned())
    <li>
      <div>
        <strong>${page.t(report.count(group.noun(), group.count()))}</strong>
        @if(ImportLabels.readers(group).isPresent())<p class="hint">${page.t(ImportLabels.readers(group).get())}</p>@endif
      </div>
    </li>
  @endfor
</ul>
<%-- An export with nothing new can still bring the pictures of posts that are already here. --%>
@if(!report.planned().isEmpty() || report.offers(Importer.Trait.AUTHORS))
  <form class="group" method="post" action="${page.url(".start", report.subject().id())}">
    ${page.csrf()}
    @if(report.offers(Importer.Trait.REMOTE_PICTURES))
      <label class="check"><input type="checkbox" name="fetch_media" checked="${form.fetchMedia()}"> ${page.t("Fetch the pictures that are still on other sites")}</label>
    @endif
    @if(report.offers(Importer.Trait.NEEDS_SITE_URL))
      @template.web.field(page = page, name = "site_url", label = page.t("Address of the old site"), type = "url", value = form.siteUrl(), hint = page.t("The export does not have it. Without it, the pictures of its posts are missing."))
    @endif
    @if(report.offers(Importer.Trait.AUTHORS) && page.viewer().isAdmin())
      <label class="check"><input type="checkbox" name="keep_authors" checked="${form.keepAuthors()}"> ${page.t("Give each author's posts to an account of their own, and not to me")}</label>
    @endif
    @template.web.audience(page = page, audience = form.audience(), buttons = @`<button class="primary">${page.t("verb|Import")}</button>`)
  </form>
@endif
