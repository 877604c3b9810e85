@import org.commonplace.web.page.Page
@param String label
@param String value
@param Page page = null
<div class="notice field">
  <label for="secret">${label}</label>
  <input id="secret" class="secret" value="${value}" readonly>
  @if(page != null)
    <button class="primary copy-secret" type="button" aria-live="polite" data-text-copied="${page.t("Copied")}" data-text-failed="${page.t("Not copied")}" hidden>${page.t("Copy")}</button>
  @endif
  <p class="hint">${page == null ? "Copy it now. It is not shown again." : page.t("Copy it now. It is not shown again.")}</p>
</div>
