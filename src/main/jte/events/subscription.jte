@import org.commonplace.web.page.Page
@param Page page
@param String url
${page.layout(page.t("On your phone"), @`
  @template.events.tabs(page = page, current = "subscription")
  <p class="intro">${page.t("Subscribe once, and your own calendar shows every event that you can see here. It follows changes by itself, which can take some hours.")}</p>
  <%-- Apple's and Microsoft's calendars open an address with this scheme. It is not a link to a page of this site. --%>
  <p><a class="button primary" href="${url.replaceFirst("^https?:", "webcal:")}">${page.t("Subscribe on this device")}</a></p>
  <p>${page.t("For Google Calendar, open it on a computer, and add another calendar from this address.")}</p>
  <div class="field">
    <label for="secret">${page.t("Your calendar's address")}</label>
    <input id="secret" class="secret" value="${url}" readonly>
    <button class="copy-secret" type="button" aria-live="polite" data-text-copied="${page.t("Copied")}" data-text-failed="${page.t("Not copied")}" hidden>${page.t("Copy")}</button>
    <p class="hint">${page.t("Keep it to yourself: whoever has it can read the events that you can.")}</p>
  </div>
  @template.web.confirm(page = page, label = page.t("Replace the address"), url = page.url(".replaceFeed"), confirmation = page.t("Stop the old address from working"))
`)}
