@import org.commonplace.blueprints.snippets.Language
@import org.commonplace.web.page.Page
@param Page page
@param Language language
@param String text
<code class="${language.isPlain() ? null : "language-" + language.id()}" data-grammar="${language.isPlain() ? null : page.asset(language.grammar())}">${text}</code>