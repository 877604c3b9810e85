@import java.nio.charset.StandardCharsets
@import java.util.Optional
@import org.commonplace.blueprints.snippets.file.FileExcerpt
@import org.commonplace.blueprints.snippets.model.Snippet
@import org.commonplace.core.entry.Entry
@import org.commonplace.core.text.ByteSizeFormatter
@import org.commonplace.web.entry.Discussion
@import org.commonplace.web.page.Page
@param Page page
@param Discussion discussion
@param Snippet snippet
@param Optional<Entry> source
!{var entry = snippet.entry();}
${page.layout(entry.title(), @`
  @template.web.meta(page = page, entry = entry)
  <link rel="stylesheet" href="${page.asset("snippets/snippets.css")}">
  <script defer src="${page.asset("snippets/lines.js")}"></script>
`, @`
  <article class="snippet">
    <h1 dir="auto">${entry.title()}</h1>
    @template.web.byline(page = page, entry = entry)
    @if(source.isPresent())
      <p class="hint">Forked from <a href="${page.link(source.get()).href()}"><bdi>${source.get().title()}</bdi></a> by <bdi>${source.get().author().name()}</bdi>.</p>
    @endif
    @if(entry.expiresAt() != null)
      <p class="hint">Expires @template.web.time(time = entry.expiresAt(), exact = true).</p>
    @endif
    <div class="actions intro">
      <a class="button small" href="${snippet.withRevisionAndKey(page.link(".zip", entry.id())).href()}">Download zip</a>
      @if(snippet.latest() > snippet.earliest())
        <a class="button small" href="${snippet.withRevisionAndKey(page.link(".history", entry.id())).href()}">History</a>
      @endif
      @if(page.viewer().isSignedIn() && snippet.revision() == snippet.latest())
        @template.web.action(page = page, url = page.link(".fork", entry).href(), label = "Fork")
      @endif
    </div>
    @if(snippet.revision() < snippet.latest())
      <p class="notice">This is revision ${snippet.revision()} of ${snippet.latest()}. <a href="${page.link(entry).href()}">See the latest</a>.</p>
    @endif
    @for(int index = 0; index < snippet.files().size(); index++)
      !{var file = snippet.files().get(index);}
      !{var text = file.text();}
      !{var excerpt = FileExcerpt.of(text.displayText(), snippet.files().size());}
      !{var raw = snippet.withRevisionAndKey(page.link(".raw", entry.id(), file.name()));}
      !{String prefix = index == 0 ? "" : "F" + (index + 1) + "-";}
      <section class="file wide" id="F${index + 1}" aria-labelledby="F${index + 1}-name">
        <header>
          <h2 id="F${index + 1}-name"><a href="#F${index + 1}"><bdi>${file.name()}</bdi></a></h2>
          <span class="hint">${file.language().label()} · ${ByteSizeFormatter.of(text.size())}${text.charset().equals(StandardCharsets.UTF_8) ? "" : " · " + text.charset().name()}${text.hasCrlf() ? " · CRLF" : ""}</span>
          <span class="links">
            @if(excerpt.whole())
              <button class="copy" type="button" aria-live="polite" hidden>Copy</button>
            @endif
            <a href="${raw.href()}">Raw</a>
            <a href="${raw.query("download", 1).href()}">Download</a>
          </span>
        </header>
        @if(file.html().isEmpty() || !excerpt.whole())
          @template.snippets.lines(page = page, file = file, excerpt = excerpt, prefix = prefix)
        @else
          <div class="prose" dir="auto">${page.html(file.html())}</div>
          <details>
            <summary class="hint">Source</summary>
            @template.snippets.lines(page = page, file = file, excerpt = excerpt, prefix = prefix)
          </details>
        @endif
        @if(!excerpt.whole())
          <p class="hint rest">The file goes on. <a href="${raw.href()}">See all of it</a>.</p>
        @endif
      </section>
    @endfor
    @template.web.tags(page = page, entry = entry)
  </article>
  @template.web.tools(page = page, entry = entry, editUrl = page.url(".edit", entry.id()), afterDeletion = page.url(".index"))
  ${page.renderDiscussion(discussion)}
`)}
