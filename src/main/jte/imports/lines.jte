@import java.util.List
@import org.commonplace.blueprints.imports.ImportReportLoader
@import org.commonplace.blueprints.imports.ReportTab
@import org.commonplace.core.entry.Visibility
@import org.commonplace.core.imports.ImportItem
@import org.commonplace.core.text.ExternalNames
@import org.commonplace.web.page.EnumLabels
@import org.commonplace.web.page.Page
@param Page page
@param ImportReportLoader.Report report
@param ReportTab tab
@param List<ImportReportLoader.Line> lines
<nav class="tabs" id="report" aria-label="${page.t("Report")}">
  @for(ReportTab each : ReportTab.values())
    @if(each.size(report) > 0)
      <a href="${page.link(".report", report.subject().id()).query("show", ExternalNames.of(each)).at("report").href()}" aria-current="${String.valueOf(each == tab)}">${page.t(each.label(report))}</a>
    @endif
  @endfor
</nav>
<ul class="rows report">
  @for(var line : lines)
    !{ImportItem item = line.item();}
    <li>
      <div>
        @if(line.link().isPresent())
          <a href="${line.link().get().href()}" translate="no"><bdi>${item.label()}</bdi></a>
        @else
          <bdi translate="no">${item.label()}</bdi>
        @endif
        @for(String note : item.notes())
          <p class="hint">${note}</p>
        @endfor
      </div>
      @if(item.isDraft())
        <span class="badge">${page.t("Draft")}</span>
      @elseif(item.visibility().filter(shown -> item.outcome() == ImportItem.Outcome.TAKEN || shown != Visibility.PUBLIC).isPresent())
        <span class="badge">${page.t(EnumLabels.of(item.visibility().get()))}</span>
      @endif
    </li>
  @endfor
</ul>
