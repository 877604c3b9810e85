@import org.commonplace.core.entry.Entry
@import org.commonplace.core.entry.Status
@import org.commonplace.core.entry.Visibility
@import org.commonplace.core.text.Words
@import org.commonplace.web.page.Labels
@import org.commonplace.web.page.Page
@param Page page
@param Entry entry
!{var status = entry.status(page.now());}
<p class="byline">
  <a class="author" href="${page.url("main.profile", entry.author().username())}">@template.web.avatar(user = entry.author())<bdi>${entry.author().name()}</bdi></a>
  @template.web.time(time = entry.date(), exact = status == Status.SCHEDULED)
  @if(status != Status.PUBLISHED)
    <span class="badge">${Words.label(Words.of(status))}</span>
  @endif
  @if(entry.visibility() != Visibility.PUBLIC)
    <span class="badge">${Labels.of(entry.visibility())}</span>
  @endif
</p>
