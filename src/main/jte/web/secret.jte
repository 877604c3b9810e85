@import org.commonplace.web.page.Page
@param String label
@param String value
@param Page page = null
<div class="notice field">
  <label for="secret">${label}</label>
  <input id="secret" class="secret" value="${value}" readonly>
  <p class="hint">${page == null ? "Copy it now. It is not shown again." : page.t("Copy it now. It is not shown again.")}</p>
</div>
