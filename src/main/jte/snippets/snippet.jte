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
  <script defer src="${page.asset("snippets/lines.js")}" data-text-numbers="${page.t("Click a number to link to its line, and another with Shift for a range")}" data-text-copied="${page.t("Copied")}" data-text-failed="${page.t("Not copied")}"></script>
`, @`
  <article class="snippet">
    <h1 dir="auto">${entry.title()}</h1>
    @template.web.byline(page = page, entry = entry)
    @if(source.isPresent())
      <p class="hint">${page.tHtml("Forked from <a href=\"{url}\"><bdi>{title}</bdi></a> by <bdi>{author}</bdi>.", page.link(source.get()).href(), source.get().title(), source.get().author().name())}</p>
    @endif
    @if(entry.expiresAt() != null)
      <p class="hint">${page.tHtml("Expires {time}.", @`@template.web.time(page = page, time = entry.expiresAt(), exact = true)`)}</p>
    @endif
    <div class="actions intro">
      <a class="button small" href="${snippet.withRevisionAndKey(page.link(".zip", entry.id())).href()}">${page.t("Download zip")}</a>
      @if(snippet.latest() > snippet.earliest())
        <a class="button small" href="${snippet.withRevisionAndKey(page.link(".history", entry.id())).href()}">${page.t("History")}</a>
      @endif
      @if(page.viewer().isSignedIn() && snippet.revision() == snippet.latest())
        @template.web.action(page = page, url = page.link(".fork", entry).href(), label = page.t("Fork"))
      @endif
    </div>
    @if(snippet.revision() < snippet.latest())
      <p class="notice">${page.tHtml("This is revision {number} of {latest}. <a href=\"{url}\">See the latest</a>.", String.valueOf(snippet.revision()), String.valueOf(snippet.latest()), page.link(entry).href())}</p>
    @endif
    @for(int index = 0; index < snippet.files().size(); index++)
      !{var file = snippet.files().get(index);}
      !{var text = file.text();}
      !{var excerpt = FileExcerpt.of(text.displayText(), snippet.files().size());}
      !{var raw = snippet.withRevisionAndKey(page.link(".raw", entry.id(), file.name()));}
      !{String prefix = index == 0 ? "" : "F" + (index + 1) + "-";}
      <section class="file wide" id="F${index + 1}" aria-labelledby="F${index + 1}-name">
        <header>
          <h2 id="F${index + 1}-name"><a href="#F${index + 1}"><bdi translate="no">${file.name()}</bdi></a></h2>
          <span class="hint" translate="no">${file.language().isPlain() ? page.t("Plain text") : file.language().label()} · ${page.t(ByteSizeFormatter.message(text.size()))}${text.charset().equals(StandardCharsets.UTF_8) ? "" : " · " + text.charset().name()}${text.hasCrlf() ? " · CRLF" : ""}</span>
          <span class="links">
            @if(excerpt.whole())
              <button class="copy" type="button" aria-live="polite" hidden>${page.t("Copy")}</button>
            @endif
            <a href="${raw.href()}">${page.t("Raw")}</a>
            <a href="${raw.query("download", 1).href()}">${page.t("Download")}</a>
          </span>
        </header>
        @if(file.html().isEmpty() || !excerpt.whole())
          @template.snippets.lines(page = page, file = file, excerpt = excerpt, prefix = prefix)
        @else
          <div class="prose" dir="auto">${page.html(file.html())}</div>
          <details>
            <summary class="hint">${page.t("Source")}</summary>
            @template.snippets.lines(page = page, file = file, excerpt = excerpt, prefix = prefix)
          </details>
        @endif
        @if(!excerpt.whole())
          <p class="hint rest">${page.tHtml("Only the start of the file is shown. <a href=\"{url}\">See all of it</a>.", raw.href())}</p>
        @endif
      </section>
    @endfor
    @template.web.tags(page = page, entry = entry)
  </article>
  @template.web.tools(page = page, entry = entry, editUrl = page.url(".edit", entry.id()), afterDeletion = page.url(".index"))
  ${page.renderDiscussion(discussion)}
`)}
