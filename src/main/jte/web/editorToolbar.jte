@import org.commonplace.web.page.Page
@param Page page
<div class="editor-bar">
  <div role="toolbar" aria-label="${page.t("Formatting")}">
    @template.web.editorButton(command = "heading", label = page.t("Heading"))
    @template.web.editorButton(command = "bold", label = page.t("Bold"))
    @template.web.editorButton(command = "italic", label = page.t("Italic"))
    @template.web.editorButton(command = "bullets", label = page.t("List"))
    @template.web.editorButton(command = "link", label = page.t("Link"), question = page.t("Address of the link, or nothing to remove it"))
    @template.web.editorButton(command = "picture", label = page.t("Picture"))
    <button type="button" class="more" aria-expanded="false" aria-label="${page.t("More formatting")}" title="${page.t("More formatting")}">@template.web.icon(name = "more")</button>
    @template.web.editorButton(command = "subheading", label = page.t("Subheading"), extra = true)
    @template.web.editorButton(command = "numbers", label = page.t("Numbered list"), extra = true)
    @template.web.editorButton(command = "quote", label = page.t("Quotation"), extra = true)
    @template.web.editorButton(command = "table", label = page.t("Table"), extra = true)
    @template.web.editorButton(command = "code", label = page.t("Code"), extra = true)
    @template.web.editorButton(command = "codeBlock", label = page.t("Block of code"), extra = true)
    @template.web.editorButton(command = "undo", label = page.t("Undo"), extra = true)
    <button type="button" class="extra switch" aria-pressed="false" translate="no">Markdown</button>
  </div>
  <div role="toolbar" aria-label="${page.t("Table")}" data-context="table" hidden>
    <button type="button" data-command="addRow">${page.t("Add a row")}</button>
    <button type="button" data-command="addColumn">${page.t("Add a column")}</button>
    <button type="button" data-command="deleteRow">${page.t("Remove the row")}</button>
    <button type="button" data-command="deleteColumn">${page.t("Remove the column")}</button>
    <button type="button" data-command="deleteTable">${page.t("Remove the table")}</button>
  </div>
  <div role="toolbar" aria-label="${page.t("Picture")}" data-context="picture" hidden>
    <button type="button" data-command="describe" data-question="${page.t("What it shows, for people who cannot see it")}">${page.t("Describe the picture")}</button>
    <button type="button" data-command="deletePicture">${page.t("Remove the picture")}</button>
  </div>
  <div role="toolbar" aria-label="${page.t("Block of code")}" data-context="code" hidden>
    <button type="button" data-command="language" data-question="${page.t("Language of the code, such as java")}">${page.t("Choose its language")}</button>
  </div>
  <div class="question" hidden>
    <label><span></span><input autocomplete="off"></label>
    <button type="button" data-answer="yes">${page.t("Apply")}</button>
    <button type="button" data-answer="no">${page.t("Cancel")}</button>
  </div>
</div>
