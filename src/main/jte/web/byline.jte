@import org.commonplace.core.entry.Entry
@import org.commonplace.core.entry.Status
@import org.commonplace.web.page.Page
@param Page page
@param Entry entry
@param boolean linked = false
@param boolean exact = false
!{var status = entry.status(page.now());}
<p class="byline">
  @template.web.author(page = page, member = entry.author())
  @if(linked)
    <a class="when" href="${page.link(entry).href()}">@template.web.time(page = page, time = entry.date(), exact = true, relative = true)</a>
  @else
    @template.web.time(page = page, time = entry.date(), exact = exact || status == Status.SCHEDULED, relative = !exact && status != Status.SCHEDULED)
  @endif
  @if(status != Status.PUBLISHED)
    <span class="badge">${status == Status.DRAFT ? page.t("Draft") : page.t("Scheduled")}</span>
  @endif
  @if(page.isNew(entry))
    <span class="badge new unseen">${page.t("adjective|New")}</span>
  @endif
  @template.web.audienceBadge(page = page, entry = entry)
</p>
