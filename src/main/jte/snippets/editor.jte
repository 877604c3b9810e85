@import java.util.Optional
@import org.commonplace.blueprints.snippets.ExpiryOption
@import org.commonplace.blueprints.snippets.SnippetForm
@import org.commonplace.core.entry.Entry
@import org.commonplace.core.text.ExternalNames
@import org.commonplace.web.page.DateFormatter
@import org.commonplace.web.page.Page
@param Page page
@param SnippetForm form
@param Optional<Entry> editing
!{String heading = editing.isPresent() ? "Edit snippet" : "New snippet";}
!{var expiry = editing.map(Entry::expiresAt);}
${page.layout(heading, @`
  <link rel="stylesheet" href="${page.asset("snippets/snippets.css")}">
  <script defer src="${page.asset("snippets/editor.js")}"></script>
`, @`
  <h1>${heading}</h1>
  <form class="files guarded" method="post" action="${editing.isPresent() ? page.url(".update", editing.get().id()) : page.url(".create")}" enctype="multipart/form-data">
    ${page.csrf()}
    @if(editing.isPresent())
      @template.web.version(page = page, entry = editing.get(), opened = form.version())
    @endif
    @template.web.field(page = page, name = "title", label = "Title", value = form.title(), hint = "Without one, it goes by its first file's name.")
    <div id="rows">
      @for(var row : form.rows())
        @template.snippets.row(row = row)
      @endfor
      @if(form.rows().isEmpty() || form.wantsAnotherFile())
        @template.snippets.row(row = SnippetForm.Row.EMPTY)
      @endif
    </div>
    <template>@template.snippets.row(row = SnippetForm.Row.EMPTY)</template>
    <p class="field"><button class="small" name="action" value="add">Add another file</button></p>
    <noscript><p class="hint field">To remove a file, empty its name and its text.</p></noscript>
    @template.web.field(page = page, name = "tags", label = "Tags", value = form.tags(), hint = "With commas between them.")
    <div class="pair">
      @template.web.visibility(page = page, value = form.visibility())
      <div class="field">
        <label for="expires">Expires</label>
        <select id="expires" name="expires" aria-describedby="expires-help">
          @if(expiry.isPresent())
            <option value="">${DateFormatter.format(expiry.get(), true)}</option>
          @endif
          @for(var life : ExpiryOption.values())
            <option value="${ExternalNames.of(life)}" selected="${ExternalNames.of(life).equals(form.expires())}">${life.label()}</option>
          @endfor
        </select>
        @template.web.help(name = "expires", problems = page.problems("expires"))
      </div>
    </div>
    @template.web.file(page = page, name = "files", label = "Upload text files", accept = null, multiple = true, hint = form.files().isEmpty() ? "They are kept byte for byte." : "Choose your files again: a browser does not keep them.")
    <p class="actions"><button class="primary">${editing.isPresent() ? "Save" : "Publish"}</button></p>
  </form>
`)}
