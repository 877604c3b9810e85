@import java.util.Optional
@import org.commonplace.blueprints.blog.PostForm
@import org.commonplace.core.entry.Status
@import org.commonplace.core.kind.MarkdownEntry
@import org.commonplace.web.page.Page
@param Page page
@param PostForm form
@param Optional<MarkdownEntry> editing
@param String preview = null
@param Boolean added = false
!{String heading = editing.isPresent() ? page.t("Edit post") : page.t("New post");}
!{boolean published = editing.isPresent() && editing.get().entry().status(page.now()) == Status.PUBLISHED;}
${page.layout(heading, @`
  <script defer src="${page.asset("blog/editor.js")}"></script>
`, @`
  @if(added)
    <p class="notice" role="status">${page.t("Added at the end of your text, which is not saved yet. Describe each picture between its square brackets.")}</p>
  @endif
  <h1>${heading}</h1>
  <form class="editor guarded" method="post" action="${editing.isPresent() ? page.url(".update", editing.get().entry().id()) : page.url(".create")}" enctype="multipart/form-data" data-preview="${page.url(".preview")}" data-text-no-preview="${page.t("The preview is not available. Your text is still here.")}">
    ${page.csrf()}
    @template.web.autosave(page = page)
    @if(editing.isPresent())
      @template.web.version(page = page, entry = editing.get().entry(), opened = form.version(), source = editing.get().content())
    @endif
    <input type="hidden" name="zone" value="${form.zone()}">
    @template.web.field(page = page, name = "title", label = page.t("Title"), value = form.title(), required = true)
    @template.web.editor(page = page, label = page.t("Text"), value = form.content(), rows = 14, remark = false)
    <section class="group" id="preview" aria-label="${page.t("noun|Preview")}" hidden="${preview == null}">
      @if(preview != null)
        @template.blog.preview(preview = preview)
      @endif
    </section>
    <details class="filters" open="${!(form.tags() + (published ? "" : form.publishAt())).isEmpty() || !page.problems("publish_at").isEmpty()}">
      <summary>${page.t("Tags and publishing time")}</summary>
      @template.web.field(page = page, name = "tags", label = page.t("Tags"), value = form.tags(), hint = page.t("With commas between them."))
      @template.web.field(page = page, name = "publish_at", label = page.t("Publishing time"), type = "datetime-local", value = form.publishAt(), hint = published ? page.t("A time in the future hides it until then. Time zone: {zone}", form.zone()) : page.t("Leave empty to publish at once. Time zone: {zone}", form.zone()))
    </details>
    <%-- Last, because the fields after a file that is refused are not read, and so not handed back. --%>
    @template.web.uploads(page = page, attachments = true, hint = page.t("Each goes into the text, and is shown to whoever can read the post."))
    @template.web.audience(page = page, audience = form.audience(), buttons = @`
      <button class="primary" name="action" value="publish">${published ? page.t("Save") : page.t("Publish")}</button>
      <button name="action" value="draft">${published ? page.t("Unpublish") : page.t("Save draft")}</button>
      <button name="action" value="preview" formnovalidate>${page.t("verb|Preview")}</button>
    `)
  </form>
`)}
