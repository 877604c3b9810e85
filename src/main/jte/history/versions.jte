@import org.commonplace.core.version.VersionService
@import org.commonplace.web.page.Page
@param Page page
@param VersionService.History history
!{var entry = history.entry();}
${page.layout(page.t("Earlier versions"), @`
  <h1>${page.t("Earlier versions")}</h1>
  <p class="lead">${page.tHtml("Only you can see the versions of <a href=\"{url}\"><bdi>{title}</bdi></a>.", page.link(entry).href(), entry.title())}</p>
  <ul class="rows">
    @for(var saved : history.versions())
      <li>
        <div>
          <a href="${saved == history.current() ? page.link(entry).href() : page.url(".version", entry.id(), saved.number())}">${page.t("Version {number}", saved.number())}</a>
          <div class="hint">@template.web.time(page = page, time = saved.createdAt(), exact = true)</div>
        </div>
        @if(saved == history.current())
          <span class="badge new">${page.t("Current")}</span>
        @endif
      </li>
    @endfor
  </ul>
  @if(history.versions().size() > 1)
    @template.web.confirm(page = page, label = page.t("Delete the earlier versions"), url = page.url(".deleteVersions", entry.id()), confirmation = page.t("Delete permanently"))
  @else
    <div class="empty"><p>${page.t("Each time you save a change, the version before it is kept here.")}</p></div>
  @endif
`)}
