@import java.util.List
@import org.commonplace.blueprints.timeline.NoteForm
@import org.commonplace.core.entry.Entry
@import org.commonplace.core.media.Media
@import org.commonplace.core.store.Slice
@import org.commonplace.web.entry.Card
@import org.commonplace.web.page.Page
@param Page page
@param List<Card> cards
@param boolean home
@param NoteForm form
@param Slice<Entry> slice
@param List<Media> added = List.of()
!{boolean atStart = page.pager().start().isEmpty();}
${page.layout(page.t("Timeline"), @`
  <h1>${page.t("Timeline")}</h1>
  @if(page.viewer().isSignedIn())
    @if(atStart)
      <div class="group">@template.timeline.form(page = page, form = form, added = added, action = page.url(".create"), label = page.t("A short note"), button = page.t("verb|Post"))</div>
    @endif
    @if(!page.isSitePrivate())
      <nav class="tabs" aria-label="${page.t("Timelines")}">
        @template.web.tab(url = page.url(".index"), label = page.t("Following"), current = home)
        @template.web.tab(url = page.url(".everyone"), label = page.t("Everyone"), current = !home)
      </nav>
    @endif
  @endif
  ${page.renderCards(cards)}
  @if(slice.items().isEmpty() && atStart)
    <div class="empty">
      @if(home)
        <p>${page.t("What you write shows here, with everything from the members whom you follow.")}</p>
        <a class="button primary" href="${page.url("main.members")}">${page.t("Find members to follow")}</a>
      @else
        <p>${page.t("Nobody has shared anything with you yet.")}</p>
        @template.web.start(page = page)
      @endif
    </div>
  @endif
  @template.web.onward(page = page, slice = slice)
`)}
