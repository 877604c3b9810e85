@import java.util.List
@import org.commonplace.core.entry.Entry
@import org.commonplace.core.group.Group
@import org.commonplace.core.store.Slice
@import org.commonplace.web.entry.Card
@import org.commonplace.web.page.Page
@param Page page
@param Group group
@param Slice<Entry> slice
@param List<Card> cards
@template.groups.frame(page = page, group = group, current = "entries", body = @`
  <p class="byline intro" id="group-members">
    <span>${page.t("In this group:")}</span>
    @for(var member : group.members().stream().limit(12).toList())
      @template.web.author(page = page, member = member.user())
    @endfor
    @if(group.members().size() > 12)
      <a href="${page.url(".members", group.id())}">${page.t("{count, plural, one {# member} other {# members}}", group.members().size())}</a>
    @endif
  </p>
  ${page.renderCards(cards)}
  @if(cards.isEmpty() && page.pager().start().isEmpty())
    <div class="empty">
      @if(group.has(page.viewer().user().orElseThrow()))
        <p>${page.t("Nothing is shared with this group yet. When you publish something, choose this group under “Who can see it”.")}</p>
        @template.web.start(page = page)
      @else
        <p>${page.t("Only its members can read what is shared with this group.")}</p>
      @endif
    </div>
  @endif
  @template.web.onward(page = page, slice = slice)
`)
