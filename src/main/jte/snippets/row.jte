@import org.commonplace.blueprints.snippets.file.SnippetLanguage
@import org.commonplace.blueprints.snippets.SnippetForm
@param SnippetForm.Row row
<fieldset class="group row" aria-label="File">
  <input type="hidden" name="was" value="${row.was()}">
  <div class="pair">
    <div class="field"><label>File name <input name="name" value="${row.name()}" placeholder="example.py" autocomplete="off" autocapitalize="off" spellcheck="false"></label></div>
    <div class="field"><label>Language
      <select name="language">
        <option value="">From the file name</option>
        @for(var language : SnippetLanguage.ALL)<option value="${language.id()}" selected="${language.id().equals(row.language())}">${language.label()}</option>@endfor
      </select>
    </label></div>
  </div>
  <%-- HTML drops the first line break in a textarea, so one of ours goes first. --%>
  <div class="field"><label>Text <textarea name="content" rows="12" wrap="off" autocapitalize="off" autocorrect="off" spellcheck="false">
${row.content()}</textarea></label></div>
  <button class="small remove" type="button" hidden>Remove this file</button>
</fieldset>
