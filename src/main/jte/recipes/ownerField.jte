@import org.commonplace.web.page.Page
@param Page page
@param String label
@param String value
@param String hint = ""
@if(!page.audiences().groups().isEmpty() || !page.problems("group_id").isEmpty())
  <div class="field">
    <label for="group_id">${label}</label>
    <select id="group_id" name="group_id" aria-invalid="${String.valueOf(!page.problems("group_id").isEmpty())}" aria-describedby="group_id-help">
      <option value="">${page.t("Only me")}</option>
      @for(var group : page.audiences().groups())
        <option value="${group.id()}" selected="${value.equals(String.valueOf(group.id()))}">${group.name()}</option>
      @endfor
    </select>
    @template.web.help(page = page, name = "group_id", problems = page.problems("group_id"), hint = hint)
  </div>
@endif
