@import org.commonplace.blueprints.snippets.file.SnippetLanguage
@import org.commonplace.blueprints.snippets.SnippetForm
@import org.commonplace.web.page.Page
@param Page page
@param SnippetForm.Row row
<fieldset class="group row" aria-label="${page.t("File")}">
  <input type="hidden" name="was" value="${row.was()}">
  <div class="pair">
    <div class="field"><label>${page.t("File name")} <input name="name" value="${row.name()}" placeholder="example.py" translate="no" autocomplete="off" autocapitalize="off" spellcheck="false"></label></div>
    <div class="field"><label>${page.t("Language")}
      <select name="language">
        <option value="">${page.t("From the file name")}</option>
        @for(var language : SnippetLanguage.ALL)<option value="${language.id()}" selected="${language.id().equals(row.language())}" translate="no">${language.isPlain() ? page.t("Plain text") : language.label()}</option>@endfor
      </select>
    </label></div>
  </div>
  <%-- HTML drops the first line break in a textarea, so one of ours goes first. --%>
  <div class="field"><label>${page.t("Text")} <textarea name="content" rows="12" wrap="off" autocapitalize="off" autocorrect="off" spellcheck="false">
${row.content()}</textarea></label></div>
  <button class="small remove" type="button" hidden>${page.t("Remove this file")}</button>
</fieldset>
