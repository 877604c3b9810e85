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
${page.layout(page.t("History of {title}", entry.title()), @`
  <meta name="robots" content="noindex">
  <link rel="stylesheet" href="${page.asset("snippets/snippets.css")}">
`, @`
  <p class="eyebrow">${page.t("History")}</p>
  <h1 dir="auto"><a href="${page.link(entry).href()}">${entry.title()}</a></h1>
  <div class="titled">
    <h2>${page.t("What revision {number} changed", String.valueOf(snippet.revision()))}</h2>
    <a href="${snippet.withRevisionAndKey(page.link(".snippet", entry.id())).href()}">${page.t("See its files")}</a>
  </div>
  @for(FileDiff change : changes)
    <section class="file wide">
      <header>
        <h3><bdi translate="no">${change.newName() == null ? change.oldName() : change.newName()}</bdi></h3>
        <span class="hint">${change.oldName() == null ? page.t("Added") : change.newName() == null ? page.t("Removed") : change.oldName().equals(change.newName()) ? page.t("Changed") : page.t("Renamed from {name}", change.oldName())}</span>
      </header>
      @if(change.diff() == null)
        <p class="hint rest">${page.t("There are too many lines to compare here.")}</p>
      @elseif(change.diff().isEmpty())
        <p class="hint rest">${page.t("Its text is the same.")}</p>
      @else
        !{var excerpt = FileExcerpt.of(change.diff(), changes.size());}
        <pre class="diff" tabindex="0"><code>@for(String line : excerpt.text().replace("\r", "␍").lines().toList())@if(line.startsWith("+"))<ins>${line}</ins>@elseif(line.startsWith("-"))<del>${line}</del>@else<span class="${line.startsWith(" ") ? null : "aside"}">${line}</span>@endif@endfor</code></pre>
        @if(!excerpt.whole())
          <p class="hint rest">${page.t("There are more changes than fit here.")}</p>
        @endif
      @endif
    </section>
  @endfor
  <h2 class="intro">${page.t("Revisions")}</h2>
  <ol class="rows revisions">
    @for(var saved : history)
      <li>
        <div><a href="${page.link(".history", entry.id()).query("revision", saved.number()).query("key", entry.key()).href()}" aria-current="${String.valueOf(saved.number() == snippet.revision())}">${page.t("Revision {number}", String.valueOf(saved.number()))}</a></div>
        <span class="hint">@template.web.time(page = page, time = saved.createdAt(), exact = true)</span>
      </li>
    @endfor
  </ol>
  @if(page.viewer().is(entry.author()) && history.size() > 1)
    <details class="tools">
      <summary class="hint">${page.t("Delete the earlier revisions")}</summary>
      <p class="hint intro">${page.t("Anyone who can read this snippet can also read its history since you last shared it with new readers, including text that you have removed. This permanently deletes every revision except the latest.")}</p>
      @template.web.action(page = page, url = page.url(".forget", entry.id()), label = page.t("Delete them"), style = "danger")
    </details>
  @endif
`)}
