@import java.util.Optional
@import java.util.UUID
@import org.commonplace.blueprints.recipes.RecipeForm
@import org.commonplace.core.entry.Entry
@import org.commonplace.core.media.Rendition
@import org.commonplace.web.page.Page
@param Page page
@param RecipeForm form
@param Optional<Entry> editing
@param Optional<UUID> photo
!{String heading = editing.isPresent() ? "Edit recipe" : "New recipe";}
${page.layout(heading, @`
  <div class="titled">
    <h1>${heading}</h1>
    @if(editing.isEmpty())
      <a href="${page.url(".importing")}">Import one instead</a>
    @endif
  </div>
  <form class="guarded" method="post" action="${editing.isPresent() ? page.url(".update", editing.get().id()) : page.url(".create")}" enctype="multipart/form-data">
    ${page.csrf()}
    @if(editing.isPresent())
      @template.web.version(page = page, entry = editing.get(), opened = form.version())
    @endif
    @template.web.field(page = page, name = "title", label = "Title", value = form.title(), required = true)
    @template.web.field(page = page, name = "description", label = "Description", value = form.description(), rows = 2)
    @template.web.field(page = page, name = "ingredients", label = "Ingredients", value = form.ingredients(), rows = 10, hint = "One a line, such as 1½ cups oats. A line such as “For the sauce:” or “# Sauce” is a heading.")
    @template.web.field(page = page, name = "steps", label = "Steps", value = form.steps(), rows = 10, hint = "One a line, with headings as above.")
    <div class="pair">
      @template.web.field(page = page, name = "servings", label = "Servings", value = form.servings(), hint = "The number that it is scaled from.")
      @template.web.field(page = page, name = "makes", label = "Makes", value = form.makes(), hint = "If not servings: 24 biscuits, 1 loaf.")
    </div>
    <div class="triple">
      @template.web.field(page = page, name = "prep_minutes", label = "Preparing", value = form.prepMinutes(), hint = "Minutes, or 1 h 30 min.")
      @template.web.field(page = page, name = "cook_minutes", label = "Cooking", value = form.cookMinutes())
      @template.web.field(page = page, name = "total_minutes", label = "In all", value = form.totalMinutes(), hint = "If it also has to rest.")
    </div>
    <div class="pair">
      @template.web.field(page = page, name = "source_name", label = "Source", value = form.sourceName(), hint = "A person, a book or a site.")
      @template.web.field(page = page, name = "source_url", label = "Its address", type = "url", value = form.sourceUrl())
    </div>
    <div class="pair">
      @template.web.field(page = page, name = "tags", label = "Tags", value = form.tags(), hint = "With commas between them.")
      @template.web.visibility(page = page, value = form.visibility())
    </div>
    @if(photo.isPresent())
      <input type="hidden" name="photo_uuid" value="${photo.get().toString()}">
      <div class="beside field">
        <img class="picture" src="${page.pictures().link(photo.get(), Rendition.THUMBNAIL, null).href()}" alt="The recipe's photo">
        <span class="check"><input id="no_photo" type="checkbox" name="no_photo"> <label for="no_photo">Remove this photo</label></span>
      </div>
      @template.web.help(name = "photo_uuid", problems = page.problems("photo_uuid"))
    @endif
    @template.web.file(page = page, name = "file", label = photo.isPresent() ? "Another photo in its place" : "Photo")
    <p class="actions"><button class="primary">${editing.isPresent() ? "Save" : "Publish"}</button></p>
  </form>
`)}
