@import org.commonplace.web.page.Page
@param Page page
@param String label
@param String url
@param String confirmation
<%-- It opens first, so that one stray tap does nothing that is permanent. --%>
<details class="confirm">
  <summary class="button small">${label}</summary>
  @template.web.action(page = page, url = url, label = confirmation, style = "danger")
</details>
