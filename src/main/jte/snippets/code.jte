@import org.commonplace.blueprints.snippets.file.SnippetLanguage
@import org.commonplace.web.page.Page
@param Page page
@param SnippetLanguage language
@param String text
<code class="${language.isPlain() ? null : "language-" + language.id()}" data-grammar="${language.isPlain() ? null : page.asset(language.grammar())}">${text}</code>