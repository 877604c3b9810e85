@import org.commonplace.core.entry.Entry
@import org.commonplace.core.entry.Visibility
@import org.commonplace.web.page.Page
@param Page page
@param Entry entry
@param String html
${page.layout(entry.title(), @`
  <meta name="description" content="${entry.summary()}">
  <link rel="canonical" href="${page.link(entry).absolute()}">
  @if(entry.visibility() != Visibility.PUBLIC)
    <meta name="robots" content="noindex">
  @endif
`, @`
  <article class="post">
    <h1 dir="auto">${entry.title()}</h1>
    @template.web.byline(page = page, entry = entry)
    <div class="prose" dir="auto">$unsafe{html}</div>
    @template.web.tags(page = page, entry = entry)
  </article>
  @if(page.viewer().is(entry.author()) || page.viewer().isAdmin())
    <aside class="tools" aria-label="Manage this post">
      @if(entry.key() != null && page.viewer().is(entry.author()))
        <div class="field">
          <label for="share">Link to share</label>
          <input id="share" class="secret" value="${page.link(entry).absolute()}" readonly>
        </div>
      @endif
      <p class="actions">
        @if(page.viewer().is(entry.author()))
          <a class="button small" href="${page.url(".edit", entry.id())}">Edit</a>
        @endif
        <a class="button small" href="${page.link(".confirmDeletion", entry.id()).query("key", entry.key()).href()}">Delete</a>
      </p>
    </aside>
  @endif
`)}
