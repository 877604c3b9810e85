@import java.util.List
@import org.commonplace.core.entry.Entry
@import org.commonplace.core.store.Listing
@import org.commonplace.web.page.Page
@param Page page
@param List<Entry> menu
@param Listing<Entry> listing
!{var others = listing.items().stream().filter(entry -> menu.stream().noneMatch(shown -> shown.id() == entry.id())).toList();}
${page.layout(page.t("noun|Pages"), @`
  <div class="titled">
    <h1>${page.t("noun|Pages")}</h1>
    @if(page.viewer().isSignedIn())
      <a class="button primary" href="${page.url(".write")}">${page.t("New page")}</a>
    @endif
  </div>
  <p class="lead">${page.t("Texts that stay, such as rules or directions. They are not shown among the news, and an admin can put them in the menu.")}</p>
  @if(!menu.isEmpty())
    <h2>${page.t("In the menu")}</h2>
    <ul class="rows people" id="in-menu">
      @for(Entry entry : menu)
        @template.pages.row(page = page, entry = entry, buttons = @`
          @if(entry.id() != menu.get(0).id())
            @template.web.action(page = page, url = page.url(".moveUpInMenu", entry.id()), label = page.t("Move up"))
          @endif
          @template.web.action(page = page, url = page.url(".removeFromMenu", entry.id()), label = page.t("Remove from the menu"))
        `)
      @endfor
    </ul>
  @endif
  @if(!others.isEmpty())
    <h2>${page.t("Not in the menu")}</h2>
    <ul class="rows people" id="not-in-menu">
      @for(Entry entry : others)
        @template.pages.row(page = page, entry = entry, buttons = @`
          @template.web.action(page = page, url = page.url(".addToMenu", entry.id()), label = page.t("Add to the menu"))
        `)
      @endfor
    </ul>
  @endif
  @if(listing.total() == 0)
    <div class="empty"><p>${page.viewer().isSignedIn() ? page.t("There are no pages yet. Press “New page” to write the first.") : page.t("There are no pages for you to see. Sign in to see those for members.")}</p></div>
  @endif
  @template.web.pager(page = page, listing = listing)
`)}
