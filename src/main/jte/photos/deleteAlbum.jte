@import org.commonplace.blueprints.photos.model.Album
@import org.commonplace.web.page.Page
@param Page page
@param Album album
@param Long count
!{var entry = album.entry();}
${page.layout(page.t("Delete this album?"), @`
  <section class="panel">
    <h1>${page.t("Delete this album?")}</h1>
    <p class="lead">${page.t("“{title}” goes to your bin, with its comments. You can restore it for 30 days.", entry.title())}</p>
    <form method="post" action="${page.url(".deleteAlbum", entry.id())}">
      ${page.csrf()}
      <input type="hidden" name="version" value="${entry.version()}">
      @if(count > 0)
        <fieldset aria-describedby="photos-help">
          <legend>${page.t("{count, plural, one {What about its photo?} other {What about its # photos?}}", count)}</legend>
          <label class="check"><input type="radio" name="photos" value="private" checked> ${page.t("Keep them, but hide them from everyone else")}</label>
          <label class="check"><input type="radio" name="photos" value="keep"> ${page.t("Keep them for the people who can see them now")}</label>
          <label class="check"><input type="radio" name="photos" value="delete"> ${page.t("Move them to the bin too")}</label>
          @template.web.help(page = page, name = "photos", problems = page.problems("photos"), hint = page.t("Photos that other members added are never deleted. If yours are deleted or hidden, only those members still see theirs."))
        </fieldset>
      @endif
      <p class="actions">
        <button class="danger">${page.t("Delete")}</button>
        <a class="button" href="${page.link(entry).href()}">${page.t("Keep it")}</a>
      </p>
    </form>
  </section>
`)}
