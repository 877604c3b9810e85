@import java.util.List
@import org.commonplace.blueprints.photos.PhotoForm
@import org.commonplace.core.entry.Entry
@import org.commonplace.core.group.GroupIds
@import org.commonplace.core.text.ExternalNames
@import org.commonplace.web.page.Page
@param Page page
@param PhotoForm form
@param List<Entry> albums
<div id="caption">
  @template.web.field(page = page, name = "title", label = page.t("Title"), value = form.title())
  @template.web.field(page = page, name = "alt", label = page.t("Description"), value = form.alt(), hint = page.t("What it shows, for people who cannot see it. Search finds it too."))
</div>
@template.web.field(page = page, name = "tags", label = page.t("Tags"), value = form.tags(), hint = page.t("With commas between them."))
<div class="field">
  <label for="album_id">${page.t("Album")}</label>
  <select id="album_id" name="album_id" aria-describedby="album_id-help">
    <option value="">${page.t("None")}</option>
    @for(Entry album : albums)
      <option value="${album.id()}" selected="${form.albumId().equals(String.valueOf(album.id()))}" data-visibility="${ExternalNames.of(album.visibility())}" data-groups="${GroupIds.format(album.audience().groupIds())}">${album.title()}</option>
    @endfor
  </select>
  @template.web.help(page = page, name = "album_id", problems = page.problems("album_id"))
</div>
