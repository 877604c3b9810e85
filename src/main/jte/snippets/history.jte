@import java.util.List
@import org.commonplace.blueprints.snippets.file.FileExcerpt
@import org.commonplace.blueprints.snippets.file.FileDiff
@import org.commonplace.blueprints.snippets.model.Snippet
@import org.commonplace.blueprints.snippets.model.SnippetQueryService
@import org.commonplace.web.page.Page
@param Page page
@param Snippet snippet
@param List<SnippetQueryService.Saved> history
@param List<FileDiff> changes
!{var entry = snippet.entry();}
${page.layout("History of " + entry.title(), @`
  <meta name="robots" content="noindex">
  <link rel="stylesheet" href="${page.asset("snippets/snippets.css")}">
`, @`
  <p class="eyebrow">History</p>
  <h1 dir="auto"><a href="${page.link(entry).href()}">${entry.title()}</a></h1>
  <div class="titled">
    <h2>What revision ${snippet.revision()} changed</h2>
    <a href="${snippet.withRevisionAndKey(page.link(".snippet", entry.id())).href()}">See its files</a>
  </div>
  @for(FileDiff change : changes)
    <section class="file wide">
      <header>
        <h3><bdi>${change.newName() == null ? change.oldName() : change.newName()}</bdi></h3>
        <span class="hint">${change.oldName() == null ? "Added" : change.newName() == null ? "Removed" : change.oldName().equals(change.newName()) ? "Changed" : "Renamed from " + change.oldName()}</span>
      </header>
      @if(change.diff() == null)
        <p class="hint rest">There are too many lines to compare here.</p>
      @elseif(change.diff().isEmpty())
        <p class="hint rest">Its text is the same.</p>
      @else
        !{var excerpt = FileExcerpt.of(change.diff(), changes.size());}
        <pre class="diff" tabindex="0"><code>@for(String line : excerpt.text().replace("\r", "␍").lines().toList())@if(line.startsWith("+"))<ins>${line}</ins>@elseif(line.startsWith("-"))<del>${line}</del>@else<span class="${line.startsWith(" ") ? null : "aside"}">${line}</span>@endif@endfor</code></pre>
        @if(!excerpt.whole())
          <p class="hint rest">There are more changes than fit here.</p>
        @endif
      @endif
    </section>
  @endfor
  <h2 class="intro">Revisions</h2>
  <ol class="rows revisions">
    @for(var saved : history)
      <li>
        <div><a href="${page.link(".history", entry.id()).query("revision", saved.number()).query("key", entry.key()).href()}" aria-current="${String.valueOf(saved.number() == snippet.revision())}">Revision ${saved.number()}</a></div>
        <span class="hint">@template.web.time(time = saved.createdAt(), exact = true)</span>
      </li>
    @endfor
  </ol>
  @if(page.viewer().is(entry.author()) && history.size() > 1)
    <details class="tools">
      <summary class="hint">Forget the earlier revisions</summary>
      <p class="hint intro">Whoever can read this snippet can read its history since you last opened it to new readers, with anything that you have edited out. This deletes every revision but the latest, for good.</p>
      @template.web.action(page = page, url = page.url(".forget", entry.id()), label = "Forget them", style = "danger")
    </details>
  @endif
`)}
