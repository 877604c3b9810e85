@import java.util.List
@import org.commonplace.core.entry.Entry
@import org.commonplace.core.group.GroupIds
@import org.commonplace.core.text.ExternalNames
@import org.commonplace.web.page.EnumLabels
@import org.commonplace.web.page.Page
@param Page page
@param String value
@param List<Entry> albums
@param String none
<div class="field">
  <label for="album_id">${page.t("Album")}</label>
  <select id="album_id" name="album_id" aria-describedby="album_id-help">
    <option value="">${none}</option>
    @if(value.matches("[0-9]{1,18}") && albums.stream().noneMatch(album -> value.equals(String.valueOf(album.id()))))
      <option value="${value}" selected>${page.t("The same album as before")}</option>
    @endif
    @for(Entry album : albums)
      <option value="${album.id()}" selected="${value.equals(String.valueOf(album.id()))}" data-visibility="${ExternalNames.of(album.visibility())}" data-groups="${GroupIds.format(page.audiences().groupIdsOf(album))}">${page.t("{album} ({audience})", album.title(), EnumLabels.of(album.visibility()))}</option>
    @endfor
  </select>
  @template.web.help(page = page, name = "album_id", problems = page.problems("album_id"))
</div>
