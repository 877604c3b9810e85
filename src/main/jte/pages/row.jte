@import gg.jte.Content
@import org.commonplace.core.entry.Entry
@import org.commonplace.web.page.Page
@param Page page
@param Entry entry
@param Content buttons
<li>
  <div>
    <a href="${page.link(entry).href()}"><strong><bdi>${entry.title()}</bdi></strong></a>
    @template.web.audienceBadge(page = page, entry = entry)
  </div>
  @if(page.viewer().isAdmin())
    ${buttons}
  @endif
</li>
