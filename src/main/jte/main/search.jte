@import java.util.List
@import java.util.Set
@import org.commonplace.blueprints.main.SearchController
@import org.commonplace.core.entry.Entry
@import org.commonplace.core.store.Slice
@import org.commonplace.core.text.Texts
@import org.commonplace.web.entry.Card
@import org.commonplace.web.page.Page
@param Page page
@param List<Card> cards = List.of()
@param SearchController.SearchParameters asked
@param Set<String> kinds
@param Slice<Entry> results = null
${page.layout(asked.q().isBlank() ? page.t("Search") : page.t("Search: {words}", Texts.excerpt(asked.q(), 60)), @`
  <meta name="robots" content="noindex">
`, @`
  <h1>${page.t("Search")}</h1>
  <form role="search" action="${page.url(".search")}" data-module="${page.asset("main/search.mjs")}" data-suggestions="${page.url(".suggestions")}" data-text-suggestions="${page.t("Suggestions")}">
    <div class="inline">
      @template.web.field(page = page, name = "q", label = page.t("Words to find"), type = "search", value = asked.q())
      <button class="primary">${page.t("verb|Search")}</button>
    </div>
    <details class="filters" open="${!(asked.kind() + asked.author() + asked.tag()).isBlank()}">
      <summary>${page.t("Narrow it down")}</summary>
      <div class="triple">
        <div class="field">
          <label for="kind">${page.t("Kind")}</label>
          <select id="kind" name="kind" aria-describedby="kind-help">
            <option value="">${page.t("Any")}</option>
            @for(String kind : kinds)
              <option value="${kind}" selected="${kind.equals(asked.kind())}">${page.kindLabel(kind)}</option>
            @endfor
          </select>
          @template.web.help(page = page, name = "kind", problems = page.problems("kind"))
        </div>
        @template.web.field(page = page, name = "author", label = page.t("Author’s user name"), value = asked.author())
        @template.web.field(page = page, name = "tag", label = page.t("Tag"), value = asked.tag())
      </div>
    </details>
  </form>
  @if(results != null)
    ${page.renderCards(cards)}
    @if(results.items().isEmpty())
      <div class="empty"><p>${page.t("Nothing that you can see has all of those words. Try fewer words.")}</p></div>
    @endif
    @template.web.onward(page = page, slice = results, back = page.t("← Best matches"), more = page.t("More →"))
  @endif
`)}
