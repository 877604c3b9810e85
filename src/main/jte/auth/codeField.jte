@import org.commonplace.web.page.Page
@param Page page
@param String hint
@param boolean digitsOnly = false
!{var problems = page.problems("code");}
<div class="field">
  <label for="code">${page.t("Code")}</label>
  <input id="code" name="code" autocomplete="one-time-code" inputmode="${digitsOnly ? "numeric" : "text"}" autocapitalize="none" spellcheck="false" required aria-invalid="${String.valueOf(!problems.isEmpty())}" aria-describedby="code-help">
  @template.web.help(page = page, name = "code", problems = problems, hint = hint)
</div>
