@import org.commonplace.core.entry.Entry
@import org.commonplace.core.store.Slice
@import org.commonplace.core.text.ExternalNames
@import org.commonplace.web.page.Page
@param Page page
@param Slice<Entry> slice
@template.admin.frame(page = page, title = "Moderation", body = @`
  <header class="titled intro">
    <h2>Newest entries</h2>
    <a href="${page.url(".comments")}">Newest comments</a>
  </header>
  @if(slice.items().isEmpty())
    <div class="empty"><p>Entries that you can read will be listed here as they are published.</p></div>
  @endif
  <ul class="rows">
    @for(var entry : slice.items())
      <li>
        <div>
          <a href="${page.link(entry).href()}" dir="auto">${entry.heading()}</a>
          <p class="hint">${ExternalNames.label(entry.kind())} ${entry.id()} by <a href="${page.url(".member", entry.author().username())}">${"@" + entry.author().username()}</a> · @template.web.time(time = entry.date(), exact = true)</p>
        </div>
        <a class="button small" href="${page.link("main.confirmDeletion", entry).query("next", page.url(".moderation")).href()}">Delete</a>
      </li>
    @endfor
  </ul>
  @template.web.onward(page = page, slice = slice)
  <form class="group" method="post" action="${page.url(".deleteByNumber")}">
    <h2>Delete an entry that you cannot read</h2>
    <p class="hint">Admins read only what any member could. If someone reports a hidden entry, its address holds its number. It is deleted at once, for good.</p>
    ${page.csrf()}
    @template.web.field(page = page, name = "number", label = "Entry number", value = page.typed("number"), required = true)
    <button class="danger">Delete entry</button>
  </form>
`)
