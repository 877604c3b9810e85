@import java.util.List
@import org.commonplace.blueprints.imports.ImportLabels
@import org.commonplace.blueprints.imports.ImportReportLoader
@import org.commonplace.blueprints.imports.ImportsController
@import org.commonplace.blueprints.imports.ReportTab
@import org.commonplace.core.imports.ImportItem
@import org.commonplace.core.imports.ImportState
@import org.commonplace.core.store.Slice
@import org.commonplace.web.page.Page
@param Page page
@param ImportReportLoader.Report report
@param ImportsController.StartForm form
@param ReportTab tab
@param Slice<ImportItem> slice
@param List<ImportReportLoader.Line> lines
!{var subject = report.subject();}
!{var state = subject.state();}
${page.layout(page.t(ImportLabels.of(state)), @`<link rel="stylesheet" href="${page.asset("imports/imports.css")}">`, @`
  <h1>${page.t(ImportLabels.of(state))}</h1>
  <p class="lead files" translate="no">@if(report.importer().isPresent())${report.importer().get().product()} · @endif<bdi>${subject.fileNames().get(0)}${subject.fileNames().size() > 1 ? " …" : ""}</bdi></p>
  @if(!subject.error().isEmpty())
    <p class="notice problem" role="alert">${page.t("{sentence}.", subject.error())}</p>
  @endif
  @if(state.isActive())
    @template.imports.progress(page = page, subject = subject)
  @elseif(state == ImportState.READY)
    @template.imports.preview(page = page, report = report, form = form)
  @elseif(state == ImportState.UNDONE)
    <p>${page.tHtml("What it imported is in <a href=\"{url}\">the bin</a> for 30 days.", page.url("history.trash"))}</p>
  @elseif(!subject.counts().isEmpty())
    <ul class="totals">
      @for(var count : subject.counts().entrySet())
        <li>${page.t(report.count(count.getKey(), count.getValue()))}</li>
      @endfor
    </ul>
  @elseif(state == ImportState.DONE)
    <p>${page.t("There was nothing new to import.")}</p>
  @endif
  <div class="actions import-actions">
    @if(state == ImportState.PAUSED)
      @template.web.action(page = page, url = page.url(".start", subject.id()), label = page.t("Continue"), style = "primary")
    @elseif(state == ImportState.FAILED)
      <a class="button small primary" href="${page.url(".imports")}">${page.t("Choose another file")}</a>
    @endif
    @if(subject.canBeUndone())
      @template.web.confirm(page = page, label = state == ImportState.RUNNING ? page.t("Stop and undo") : page.t("Undo the import"), url = page.url(".undo", subject.id()), confirmation = page.t("Move all of it to the bin"))
    @endif
    @if(state != ImportState.RUNNING && state != ImportState.UNDOING)
      @template.web.confirm(page = page, label = subject.isPreview() ? page.t("Cancel") : page.t("Discard the report"), url = page.url(".discard", subject.id()), confirmation = subject.isPreview() ? page.t("Discard the upload") : page.t("Discard the report, and keep what was imported"))
    @endif
  </div>
  @if(!state.isActive() && state != ImportState.UNDONE && subject.done() > 0)
    @template.imports.lines(page = page, report = report, tab = tab, lines = lines)
    @template.web.onward(page = page, slice = slice, back = page.t("← First"), more = page.t("More →"))
  @endif
`)}
