@import java.util.LinkedHashMap
@import java.util.List
@import java.util.stream.Collectors
@import org.commonplace.blueprints.photos.model.PhotoCalendarService
@import org.commonplace.web.page.Page
@param Page page
@param List<PhotoCalendarService.MonthCount> months
${page.layout(page.t("Months"), @`@template.photos.head(page = page)`, @`
  @template.photos.tabs(page = page, current = "months")
  @if(months.isEmpty())
    <div class="empty">
      <p>${page.t("There are no photos yet.")}</p>
      <a class="button primary" href="${page.url(".choose")}">${page.t("Add the first photo")}</a>
    </div>
  @endif
  @for(var year : months.stream().collect(Collectors.groupingBy(each -> each.month().getYear(), LinkedHashMap::new, Collectors.toList())).entrySet())
    <section class="year">
      <h2>${year.getKey()}</h2>
      <ul>
        @for(var each : year.getValue())
          <li><a href="${page.link(".index").query("month", each.month()).href()}"><strong translate="no">${page.formats().fields("yMMMM", each.month())}</strong> <span class="hint">${page.t("{count, plural, one {# photo} other {# photos}}", each.photos())}</span></a></li>
        @endfor
      </ul>
    </section>
  @endfor
`)}
