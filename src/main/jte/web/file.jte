@import org.commonplace.web.page.Page
@param Page page
@param String name
@param String label
@param String hint = ""
@param String accept = page.pictures().offer().pictureTypes()
@param boolean multiple = false
@param boolean required = false
!{var problems = page.problems(name);}
<div class="field">
  <label for="${name}">${label}</label>
  <input id="${name}" name="${name}" type="file" accept="${accept}" multiple="${multiple}" required="${required}" aria-invalid="${String.valueOf(!problems.isEmpty())}" aria-describedby="${name}-help">
  @template.web.help(page = page, name = name, problems = problems, hint = hint)
</div>
