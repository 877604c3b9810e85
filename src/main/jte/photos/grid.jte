@import gg.jte.Content
@import java.time.YearMonth
@import java.util.LinkedHashMap
@import java.util.stream.Collectors
@import org.commonplace.blueprints.photos.model.Album
@import org.commonplace.blueprints.photos.model.Photo
@import org.commonplace.core.store.Slice
@import org.commonplace.web.page.Page
@param Page page
@param Slice<Photo> photos
@param String here
@param Album album = null
<%-- Justified rows, under month headings unless they are an album's. For a member they are a form, whose boxes show once "Select" is ticked. --%>
!{var byMonth = photos.items().stream().collect(Collectors.groupingBy(photo -> YearMonth.from(photo.datedAt()), LinkedHashMap::new, Collectors.toList()));}
!{var next = page.pager().next(photos);}
!{Content rows = @`
  <div class="sections-of-photos">
    @if(album != null)
      <section data-section="album">@template.photos.rows(page = page, photos = photos.items(), album = album)</section>
    @else
      @for(var month : byMonth.entrySet())
        <section data-section="${month.getKey().toString()}">
          <h2 translate="no">${page.formats().fields("yMMMM", month.getKey())}</h2>
          @template.photos.rows(page = page, photos = month.getValue(), album = null)
        </section>
      @endfor
    @endif
  </div>
  @if(next.isPresent())
    <p class="more"><a class="button" rel="next" href="${next.get().href()}">${page.t("More photos")}</a></p>
  @endif
`;}
@if(page.viewer().isSignedIn())
  <form class="gallery" method="post" action="${page.url(".askAboutSelection")}">
    ${page.csrf()}
    <input type="hidden" name="next" value="${here}">
    <input type="hidden" name="from" value="${album == null ? "" : String.valueOf(album.entry().id())}">
    <label class="button small select"><input type="checkbox" id="selecting"> ${page.t("Select")}</label>
    ${rows}
    <div class="selection" role="group" aria-label="${page.t("Selected photos")}" data-text-count="${page.t("Selected: {count}", "{count}")}" data-text-all="${page.t("Select all")}">
      <output></output>
      <button class="small" name="action" value="delete">${page.t("Delete")}</button>
      <button class="small" name="action" value="tag">${page.t("verb|Tag")}</button>
      <button class="small" name="action" value="move">${page.t("Move")}</button>
      <button class="small" name="action" value="audience">${page.t("Audience")}</button>
      @if(album != null && page.viewer().is(album.entry().author()))
        <button class="small" name="action" value="cover">${page.t("Use as cover")}</button>
        <button class="small" name="action" value="first">${page.t("Put first")}</button>
      @endif
      <label class="button small" for="selecting" aria-hidden="true">${page.t("Cancel")}</label>
    </div>
  </form>
@else
  <div class="gallery">${rows}</div>
@endif
