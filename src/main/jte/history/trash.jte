@import java.util.Set
@import org.commonplace.core.entry.Entry
@import org.commonplace.core.store.Slice
@import org.commonplace.core.trash.TrashService
@import org.commonplace.web.page.Page
@param Page page
@param Slice<Entry> slice
@param Set<Long> pictured
${page.layout(page.t("Bin"), @`<link rel="stylesheet" href="${page.asset("history/history.css")}">`, @`
  <header class="titled">
    <h1>${page.t("Bin")}</h1>
    @if(!slice.items().isEmpty())
      @template.web.confirm(page = page, label = page.t("Empty the bin"), url = page.url(".empty"), confirmation = page.t("Delete everything permanently"))
    @endif
  </header>
  <p class="lead">${page.t("What you delete stays here for {count, plural, one {# day} other {# days}}. Only you can see it.", TrashService.RETENTION.toDays())}</p>
  @if(slice.items().isEmpty() && page.pager().start().isEmpty())
    <div class="empty"><p>${page.tHtml("The bin is empty. <a href=\"{url}\">See what is new</a>.", page.url("main.index"))}</p></div>
  @endif
  <ul class="rows trash">
    @for(Entry entry : slice.items())
      <li id="entry-${entry.id()}">
        @if(pictured.contains(entry.id()))
          <img class="picture" src="${page.url(".thumbnail", entry.id())}" alt="" width="56" height="56" loading="lazy">
        @endif
        <div>
          <strong dir="auto">${page.heading(entry)}</strong>
          <p class="hint">${page.kindLabel(entry.kind())} · ${page.tHtml("Kept until {date}", @`@template.web.time(page = page, time = TrashService.purgeTime(entry))`)}</p>
        </div>
        <div class="actions">
          @template.web.action(page = page, url = page.url(".restore", entry.id()), label = page.t("Restore"), style = "primary")
          @template.web.confirm(page = page, label = page.t("Delete"), url = page.url(".purge", entry.id()), confirmation = page.t("Delete permanently"))
        </div>
      </li>
    @endfor
  </ul>
  @template.web.onward(page = page, slice = slice)
`)}
