@import org.commonplace.blueprints.snippets.file.FileExcerpt
@import org.commonplace.blueprints.snippets.file.SnippetFile
@import org.commonplace.web.page.Page
@param Page page
@param SnippetFile file
@param FileExcerpt excerpt
@param String prefix
<div class="lines">
  <%-- The numbers are apart from the code, so that they are neither selected nor read out with it. --%>
  <div class="numbers" aria-hidden="true">@for(int line = 1; line <= excerpt.lines(); line++)<a id="${prefix}L${line}" href="#${prefix}L${line}" tabindex="-1">${line}</a>@endfor</div>
  <pre tabindex="0">@template.snippets.code(page = page, language = file.language(), text = excerpt.text())</pre>
</div>
