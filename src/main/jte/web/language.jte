@import org.commonplace.web.page.Page
@param Page page
@param String label
@param String value
@param boolean optional = false
@if(page.languages().size() > 1)
  <div class="field">
    <label for="language">${label}</label>
    <select id="language" name="language" aria-describedby="language-help">
      @if(optional)
        <option value="">${page.t("As my browser is set")}</option>
      @endif
      @for(var language : page.languages())
        <option value="${language.toLanguageTag()}" lang="${language.toLanguageTag()}" translate="no" selected="${language.toLanguageTag().equals(value)}">${language.getDisplayName(language)}</option>
      @endfor
    </select>
    @template.web.help(page = page, name = "language", problems = page.problems("language"))
  </div>
@else
  <input type="hidden" name="language" value="">
@endif
