@import java.util.Set
@import org.commonplace.blueprints.recipes.RecipeImportController
@import org.commonplace.web.page.Page
@param Page page
@param RecipeImportController.ImportForm form
${page.layout(page.t("Import a recipe"), @`
  @template.recipes.tabs(page = page, current = "import")
  <form class="intro" method="post" action="${page.url(".importRecipe")}" enctype="multipart/form-data">
    ${page.csrf()}
    <%-- What is wrong with the page itself belongs to none of the fields. --%>
    @template.web.help(page = page, name = "page", problems = page.refusal().stream().flatMap(refusal -> refusal.problems().asMap().entrySet().stream()).filter(field -> !Set.of("url", "file", "visibility", "group_ids").contains(field.getKey())).flatMap(field -> field.getValue().stream()).toList())
    @template.web.field(page = page, name = "url", label = page.t("Address of the recipe"), value = form.url(), hint = page.t("Its ingredients, steps, times and photo are taken, and its source is credited."))
    <details class="field" open="${page.refusal().isPresent()}">
      <summary>${page.t("If that site blocks the import")}</summary>
      <p class="hint field">${page.t("Open the recipe in your browser, then paste or upload its page here. The address above is then only shown as the source.")}</p>
      <div class="field">
        <label for="html">${page.t("The page's source, pasted")}</label>
        <textarea id="html" name="html" rows="5" spellcheck="false">
${form.html().length() > 1_000_000 ? "" : form.html()}</textarea>
      </div>
      @template.web.file(page = page, name = "file", label = page.t("Or the page, saved as HTML"), accept = ".html,.htm,text/html")
    </details>
    @template.web.audience(page = page, audience = form.audience(), buttons = @`<button class="primary">${page.t("Import")}</button>`)
  </form>
`)}
