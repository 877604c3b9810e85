@import org.commonplace.core.entry.Entry
@import org.commonplace.core.store.Slice
@import org.commonplace.web.page.Page
@param Page page
@param Slice<Entry> slice
@template.admin.frame(page = page, section = "Moderation", body = @`
  <header class="titled intro">
    <h2>${page.t("Newest entries")}</h2>
    <a href="${page.url(".comments")}">${page.t("Newest comments")}</a>
  </header>
  @if(slice.items().isEmpty())
    <div class="empty"><p>${page.t("Entries that you can read will be listed here as they are published.")}</p></div>
  @endif
  <ul class="rows">
    @for(var entry : slice.items())
      <li>
        <div>
          <a href="${page.link(entry).href()}" dir="auto">${page.heading(entry)}</a>
          <p class="hint">${page.tHtml("{kind} {number} by {author}", page.kindLabel(entry.kind()), String.valueOf(entry.id()), @`<a href="${page.url(".member", entry.author().username())}" translate="no">${"@" + entry.author().username()}</a>`)} · @template.web.time(page = page, time = entry.date(), exact = true)</p>
        </div>
        <a class="button small" href="${page.link("main.confirmDeletion", entry).query("next", page.url(".moderation")).href()}">${page.t("Delete")}</a>
      </li>
    @endfor
  </ul>
  @template.web.onward(page = page, slice = slice)
  <form class="group" method="post" action="${page.url(".deleteByNumber")}">
    <h2>${page.t("Delete an entry that you cannot read")}</h2>
    <p class="hint">${page.t("Admins can read only what any member can. If someone reports a hidden entry, you can find its number in its address. The entry is deleted at once, and this cannot be undone.")}</p>
    ${page.csrf()}
    @template.web.field(page = page, name = "number", label = page.t("Entry number"), value = page.typed("number"), required = true)
    <button class="danger">${page.t("Delete entry")}</button>
  </form>
`)
