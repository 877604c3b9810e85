@import org.commonplace.core.discussion.Tally
@import org.commonplace.core.entry.Entry
@import org.commonplace.core.entry.Status
@import org.commonplace.web.page.Page
@param Page page
@param Entry entry
@param Tally tally
!{boolean open = page.viewer().isSignedIn() && entry.status(page.now()) == Status.PUBLISHED;}
<div class="responses" id="responses-${entry.id()}">
  @if(open)
    <form class="like" data-page="${page.link("main.entry", entry).absolute()}" method="post" action="${(tally.liked() ? page.link("main.unlike", entry) : page.link("main.like", entry)).href()}">
      ${page.csrf()}
      <input type="hidden" name="next" value="${page.here(entry)}#responses-${entry.id()}">
      <button class="quiet" aria-pressed="${String.valueOf(tally.liked())}">@template.web.icon(name = "heart")${tally.likes() == 0 ? page.t("Like") : page.t("{count, plural, one {# like} other {# likes}}", tally.likes())}</button>
    </form>
  @elseif(tally.likes() > 0)
    <span class="quiet">@template.web.icon(name = "heart")${page.t("{count, plural, one {# like} other {# likes}}", tally.likes())}</span>
  @endif
  @if(open || tally.comments() > 0)
    <a class="quiet" href="${page.link(entry).at("comments").href()}">@template.web.icon(name = "speech")${tally.comments() == 0 ? page.t("verb|Comment") : page.t("{count, plural, one {# comment} other {# comments}}", tally.comments())}</a>
  @endif
</div>
