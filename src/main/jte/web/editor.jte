@import org.commonplace.web.page.Page
@param Page page
@param String label
@param String value = ""
@param String id = "content"
@param int rows = 3
@param boolean required = false
@param boolean remark = true
@param boolean inlineFiles = true
@param String hint = ""
<%-- The Markdown field "content", which its script turns into the visual editor. A remark is a short text, in which line breaks count. The form must also have web/uploads.jte. --%>
!{var problems = page.problems("content");}
<link rel="stylesheet" href="${page.asset("editor/editor.css")}">
<div class="field editor-field" data-module="${page.asset("editor/field.mjs")}" data-editor="${page.asset("editor/editor.mjs")}" data-remark="${remark ? "true" : null}" data-inline-files="${inlineFiles ? "true" : null}"
    data-html="${page.url("editor.html")}" data-members="${page.url("editor.members")}" data-tags="${page.url("editor.tags")}"
    data-text-suggestions="${page.t("Suggestions")}" data-text-picture="${page.t("Picture")}" data-text-done="${page.t("Done")}"
    data-text-unsupported="${page.t("This text has formatting that only Markdown can show, such as HTML or footnotes, so it is open as Markdown.")}"
    data-text-unavailable="${page.t("The site could not open this text in the editor, so it is open as Markdown. Nothing is lost.")}">
  <label id="${id}-label" for="${id}">${label}</label>
  <template>
    @template.web.editorToolbar(page = page)
    <div class="editor-body"><div class="document"></div></div>
  </template>
  <%-- HTML drops the first line break in a textarea, so one of ours goes first. --%>
  <textarea id="${id}" name="content" rows="${rows}" required="${required}" aria-invalid="${String.valueOf(!problems.isEmpty())}" aria-describedby="${id}-help">
${value}</textarea>
  <p class="hint reason" role="status"></p>
  @if(!remark)
    <p class="hint markdown">${page.t("Markdown works: **bold**, *italic*, [a link](https://example.org), lists, tables, code and #tags.")}</p>
  @endif
  @template.web.help(page = page, name = id, problems = problems, hint = hint)
</div>
