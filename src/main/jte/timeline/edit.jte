@import org.commonplace.blueprints.timeline.Note
@import org.commonplace.blueprints.timeline.NoteForm
@import org.commonplace.web.page.Page
@param Page page
@param Long id
@param NoteForm form
@param Note theirs = null
${page.layout("Edit note", @`
  <h1>Edit note</h1>
  @if(theirs != null)
    <section class="group" id="conflict">
      <h2>The version saved meanwhile</h2>
      <p class="hint">Your own text is below, unsaved. Saving again replaces this version.</p>
      @template.web.byline(page = page, entry = theirs.entry())
      <pre class="source" tabindex="0">${theirs.content()}</pre>
    </section>
  @endif
  @template.timeline.form(page = page, form = form, action = page.url(".update", id), label = "Text", button = "Save")
`)}
