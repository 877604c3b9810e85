@import java.util.Optional
@import org.commonplace.blueprints.snippets.ExpiryOption
@import org.commonplace.blueprints.snippets.SnippetForm
@import org.commonplace.core.entry.Entry
@import org.commonplace.core.text.ExternalNames
@import org.commonplace.web.page.Page
@param Page page
@param SnippetForm form
@param Optional<Entry> editing
@param String savedText = ""
!{String heading = editing.isPresent() ? page.t("Edit snippet") : page.t("New snippet");}
!{var expiry = editing.map(Entry::expiresAt);}
${page.layout(heading, @`
  <link rel="stylesheet" href="${page.asset("snippets/snippets.css")}">
  <script defer src="${page.asset("snippets/editor.js")}"></script>
`, @`
  <h1>${heading}</h1>
  <form class="files guarded" method="post" action="${editing.isPresent() ? page.url(".update", editing.get().id()) : page.url(".create")}" enctype="multipart/form-data">
    ${page.csrf()}
    @template.web.autosave(page = page)
    @if(editing.isPresent())
      @template.web.version(page = page, entry = editing.get(), opened = form.version(), source = savedText)
    @endif
    @template.web.field(page = page, name = "title", label = page.t("Title"), value = form.title(), hint = page.t("If you leave it empty, the name of the first file is used."))
    <div id="rows" data-text-remove="${page.t("Remove this file and its text?")}">
      @for(var row : form.rows())
        @template.snippets.row(page = page, row = row)
      @endfor
      @if(form.rows().isEmpty() || form.wantsAnotherFile())
        @template.snippets.row(page = page, row = SnippetForm.Row.EMPTY)
      @endif
    </div>
    <template>@template.snippets.row(page = page, row = SnippetForm.Row.EMPTY)</template>
    <p class="field"><button class="small" name="action" value="add">${page.t("Add another file")}</button></p>
    <noscript><p class="hint field">${page.t("To remove a file, empty its name and its text.")}</p></noscript>
    @template.web.field(page = page, name = "tags", label = page.t("Tags"), value = form.tags(), hint = page.t("With commas between them."))
    <div class="field">
      <label for="expires">${page.t("Expires")}</label>
      <select id="expires" name="expires" aria-describedby="expires-help">
        @if(expiry.isPresent())
          <option value="" translate="no">${page.formats().dateAndTime(expiry.get())}</option>
        @endif
        @for(var life : ExpiryOption.values())
          <option value="${ExternalNames.of(life)}" selected="${ExternalNames.of(life).equals(form.expires())}">${page.t(life.label())}</option>
        @endfor
      </select>
      @template.web.help(page = page, name = "expires", problems = page.problems("expires"))
    </div>
    @template.web.file(page = page, name = "files", label = page.t("Upload text files"), accept = null, multiple = true, hint = form.files().isEmpty() ? page.t("They are kept byte for byte.") : page.t("Choose your files again: a browser does not keep them."))
    @template.web.audience(page = page, audience = form.audience(), buttons = @`<button class="primary">${editing.isPresent() ? page.t("Save") : page.t("Publish")}</button>`)
  </form>
`)}
