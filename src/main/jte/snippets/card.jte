@import org.commonplace.blueprints.snippets.model.SnippetBody
@import org.commonplace.web.entry.Card
@import org.commonplace.web.page.Page
@param Page page
@param Card card
!{var entry = card.entry();}
!{var body = card.details(SnippetBody.class);}
<article class="card" id="entry-${entry.id()}">
  @template.web.byline(page = page, entry = entry)
  <h2 dir="auto"><a href="${page.link(entry).href()}">${page.heading(entry)}</a></h2>
  @if(!entry.summary().equals(entry.title()))
    <p class="hint"><bdi>${entry.summary()}</bdi></p>
  @endif
  @if(body.isPresent())
    <pre class="glimpse">@template.snippets.code(page = page, language = body.get().previewLanguage(), text = body.get().preview())</pre>
  @endif
  @template.web.tags(page = page, entry = entry)
  @template.web.responses(page = page, entry = entry, tally = card.tally())
</article>
