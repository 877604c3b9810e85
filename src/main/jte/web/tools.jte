@import org.commonplace.core.entry.Entry
@import org.commonplace.core.entry.Status
@import org.commonplace.core.i18n.Message
@import org.commonplace.web.page.Page
@param Page page
@param Entry entry
@param String editUrl = ""
@param String afterDeletion = ""
@param String deleteUrl = ""
@param boolean versions = false
!{boolean own = page.viewer().is(entry.author());}
@if(own || page.viewer().isAdmin())
  <aside class="tools" aria-label="${page.t("Manage this {kind}", Message.lookUp(entry.kind()))}">
    @if(own && entry.key() != null)
      <div class="field">
        <label for="share">${page.t("Link to share")}</label>
        <input id="share" class="secret" value="${page.link(entry).absolute()}" readonly>
      </div>
    @endif
    <div class="actions">
      @if(own && !editUrl.isEmpty())
        <a class="button small" href="${editUrl}">${page.t("Edit")}</a>
      @endif
      @if(own && versions && entry.version() > 1)
        <a class="button small" href="${page.url("history.versions", entry.id())}">${page.t("Earlier versions")}</a>
      @endif
      <a class="button small" href="${own && !deleteUrl.isEmpty() ? deleteUrl : page.link("main.confirmDeletion", entry).query("next", afterDeletion).href()}">${page.t("Delete")}</a>
      @if(page.viewer().isAdmin() && entry.isPinned())
        @template.web.action(page = page, url = page.url("main.unpin", entry.id()), label = page.t("Unpin"))
      @elseif(page.viewer().isAdmin() && entry.key() == null && entry.status(page.now()) == Status.PUBLISHED)
        @template.web.action(page = page, url = page.url("main.pin", entry.id()), label = page.t("Pin to the home page"))
      @endif
    </div>
  </aside>
@endif
