@import org.commonplace.core.text.Texts
@import org.commonplace.web.page.Page
@param Page page
@param String name
@param String label
@param String value = ""
@param String type = "text"
@param String hint = ""
@param String autocomplete = "off"
@param boolean required = false
@param int rows = 0
!{var problems = page.problems(name);}
<div class="field">
  <label for="${name}">${label}</label>
  @if(rows > 0)
    <%-- HTML drops the first line break in a textarea, so one of ours goes first. --%>
    <textarea id="${name}" name="${name}" rows="${rows}" required="${required}" aria-invalid="${String.valueOf(!problems.isEmpty())}" aria-describedby="${name}-help">
${value}</textarea>
  @else
    <%-- Escaping can make a value six times as long, and none of one line has a use for megabytes. --%>
    <input id="${name}" name="${name}" type="${type}" value="${Texts.excerpt(value, 20_000)}" autocomplete="${autocomplete}" required="${required}" aria-invalid="${String.valueOf(!problems.isEmpty())}" aria-describedby="${name}-help">
  @endif
  @template.web.help(page = page, name = name, problems = problems, hint = hint)
</div>
