@import java.util.Optional
@import java.util.UUID
@import org.commonplace.blueprints.recipes.RecipeForm
@import org.commonplace.core.entry.Entry
@import org.commonplace.core.media.Rendition
@import org.commonplace.web.page.Page
@param Page page
@param RecipeForm form
@param Optional<Entry> editing
@param String savedText = ""
@param Optional<UUID> photo
!{String heading = editing.isPresent() ? page.t("Edit recipe") : page.t("New recipe");}
${page.layout(heading, @`
  <div class="titled">
    <h1>${heading}</h1>
    @if(editing.isEmpty())
      <a href="${page.url(".importing")}">${page.t("Import one instead")}</a>
    @endif
  </div>
  <form class="guarded" method="post" action="${editing.isPresent() ? page.url(".update", editing.get().id()) : page.url(".create")}" enctype="multipart/form-data">
    ${page.csrf()}
    @template.web.autosave(page = page)
    @if(editing.isPresent())
      @template.web.version(page = page, entry = editing.get(), opened = form.version(), source = savedText)
    @endif
    @template.web.field(page = page, name = "title", label = page.t("Title"), value = form.title(), required = true)
    @template.web.field(page = page, name = "description", label = page.t("Description"), value = form.description(), rows = 2)
    @template.web.field(page = page, name = "ingredients", label = page.t("Ingredients"), value = form.ingredients(), rows = 10, hint = page.t("Write one on each line, such as 1½ cups oats. A line such as “For the sauce:” or “# Sauce” is a heading."))
    @template.web.field(page = page, name = "steps", label = page.t("Steps"), value = form.steps(), rows = 10, hint = page.t("Write one on each line, with headings as above."))
    <div class="pair">
      @template.web.field(page = page, name = "servings", label = page.t("Servings"), value = form.servings(), hint = page.t("How many servings these ingredients make."))
      @template.web.field(page = page, name = "makes", label = page.t("Makes"), value = form.makes(), hint = page.t("If not servings: 24 biscuits, 1 loaf."))
    </div>
    <div class="triple">
      @template.web.field(page = page, name = "prep_minutes", label = page.t("Preparing"), value = form.prepMinutes(), hint = page.t("Minutes, or 1 h 30 min."))
      @template.web.field(page = page, name = "cook_minutes", label = page.t("Cooking"), value = form.cookMinutes())
      @template.web.field(page = page, name = "total_minutes", label = page.t("In all"), value = form.totalMinutes(), hint = page.t("If it also has to rest."))
    </div>
    <div class="pair">
      @template.web.field(page = page, name = "source_name", label = page.t("Source"), value = form.sourceName(), hint = page.t("A person, a book or a site."))
      @template.web.field(page = page, name = "source_url", label = page.t("Its address"), type = "url", value = form.sourceUrl())
    </div>
    @template.web.field(page = page, name = "tags", label = page.t("Tags"), value = form.tags(), hint = page.t("With commas between them."))
    @if(photo.isPresent())
      <input type="hidden" name="photo_uuid" value="${photo.get().toString()}">
      <div class="beside field">
        <img class="picture" src="${page.pictures().link(photo.get(), Rendition.THUMBNAIL, null).href()}" alt="${page.t("The recipe's photo")}">
        <span class="check"><input id="no_photo" type="checkbox" name="no_photo"> <label for="no_photo">${page.t("Remove this photo")}</label></span>
      </div>
      @template.web.help(page = page, name = "photo_uuid", problems = page.problems("photo_uuid"))
    @endif
    @template.web.file(page = page, name = "file", label = photo.isPresent() ? page.t("Another photo in its place") : page.t("Photo"))
    @template.web.audience(page = page, audience = form.audience(), buttons = @`<button class="primary">${editing.isPresent() ? page.t("Save") : page.t("Publish")}</button>`)
  </form>
`)}
