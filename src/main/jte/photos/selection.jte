@import gg.jte.Content
@import java.util.List
@import java.util.stream.Stream
@import org.commonplace.blueprints.photos.SelectionController
@import org.commonplace.blueprints.photos.model.Photo
@import org.commonplace.core.entry.Entry
@import org.commonplace.core.group.GroupIds
@import org.commonplace.core.text.ExternalNames
@import org.commonplace.web.audience.AudienceForm
@import org.commonplace.web.page.Page
@param Page page
@param SelectionController.SelectionForm form
@param SelectionController.Action action
@param List<Photo> photos
@param AudienceForm audience
@param List<Entry> albums
@param String back
!{var own = photos.stream().filter(photo -> page.viewer().is(photo.entry().author())).toList();}
!{var others = photos.stream().filter(photo -> !page.viewer().is(photo.entry().author())).toList();}
!{int count = form.photoIds().size();}
!{String heading = switch (action) {
  case DELETE -> page.t("{count, plural, one {Delete # photo?} other {Delete # photos?}}", count);
  case TAG -> page.t("{count, plural, one {Tag # photo} other {Tag # photos}}", count);
  case AUDIENCE -> page.t("{count, plural, one {Who can see this photo?} other {Who can see these # photos?}}", count);
  case MOVE, COVER, FIRST -> page.t("{count, plural, one {Move # photo} other {Move # photos}}", count);
};}
!{Content cancel = @`<a class="button" href="${back}">${page.t("Cancel")}</a>`;}
${page.layout(heading, @`<link rel="stylesheet" href="${page.asset("photos/photos.css")}">`, @`
  <h1>${heading}</h1>
  <ul class="selected" tabindex="0" aria-label="${page.t("Selected photos")}">
    <%-- Other members' photos come first, so that they are not among those left out. --%>
    @for(Photo photo : Stream.concat(others.stream(), own.stream()).limit(30).toList())
      <li>
        @template.photos.tile(page = page, photo = photo, alt = photo.description(page::t))
        @if(others.contains(photo))
          <bdi class="badge">${photo.entry().author().name()}</bdi>
        @endif
      </li>
    @endfor
  </ul>
  <form method="post" action="${page.url(".applyToSelection")}">
    ${page.csrf()}
    <input type="hidden" name="ids" value="${GroupIds.format(form.photoIds())}">
    <input type="hidden" name="action" value="${ExternalNames.of(action)}">
    <input type="hidden" name="next" value="${form.next()}">
    @for(String problem : Stream.of("ids", "title", "cover_id").flatMap(name -> page.problems(name).stream()).toList())
      <p class="error">${problem}</p>
    @endfor
    @if(action == SelectionController.Action.DELETE)
      <p class="lead">${others.isEmpty() ? page.t("They go to your bin, with their comments. You can restore them for 30 days.") : page.t("{count, plural, one {# photo, marked with a name, belongs to another member. Only an admin can delete it, and that is permanent.} other {# photos, marked with names, belong to other members. Only an admin can delete them, and that is permanent.}} Your own photos go to your bin.", others.size())}</p>
      <p class="actions"><button class="danger">${page.t("Delete")}</button>${cancel}</p>
    @elseif(action == SelectionController.Action.TAG)
      @template.web.field(page = page, name = "tags", label = page.t("Tags to add"), value = form.tags(), required = true, hint = page.t("With commas between them."))
      <p class="actions"><button class="primary">${page.t("Save")}</button>${cancel}</p>
    @elseif(action == SelectionController.Action.AUDIENCE)
      @template.web.audience(page = page, audience = audience, buttons = @`<button class="primary">${page.t("Save")}</button>${cancel}`)
    @else
      @template.photos.albumField(page = page, value = form.albumId(), albums = albums, none = page.t("None"))
      <label class="check"><input type="checkbox" name="same_audience" value="on" checked="${form.sameAudience()}"> ${page.t("Show them to everyone who can see that album, even if they are for fewer people now")}</label>
      @template.web.help(page = page, name = "visibility", problems = page.problems("visibility"))
      @template.web.field(page = page, name = "new_album", label = page.t("Or a new album"), value = form.newAlbum(), hint = page.t("Enter a title for the new album. It is shown to the same people as these photos."))
      <p class="actions"><button class="primary">${page.t("Move")}</button>${cancel}</p>
    @endif
  </form>
`)}
