@import org.commonplace.web.page.Page
@param Page page
@param boolean onlyToOffer = false
<%-- Only a script can subscribe, so it stays hidden without one. An offer is also hidden once the member has decided. --%>
<section class="group" id="push" data-module="${page.asset("notifications/push.mjs")}" data-device="${page.url("notifications.device")}" data-owner="${page.storage().owner()}" data-only-to-offer="${onlyToOffer ? "true" : null}" data-text-failed="${page.t("That did not work. Check your connection, and try again.")}" hidden>
  <h2>${page.t("On this device")}</h2>
  <div role="status">
    <p data-state="off" hidden>${page.t("This device can tell you of new notifications, even while the site is closed.")}</p>
    <p data-state="on" hidden>${page.t("This device tells you of new notifications until you sign out.")}</p>
    <p data-state="denied" hidden>${page.t("This browser blocks notifications from this site. Allow them in its settings, and open this page again.")}</p>
    <p data-state="unsupported" hidden>${page.t("This browser cannot get push messages from this site. They need an https address. On an iPhone or iPad, first add the site to the Home Screen from the Share menu, and open it there.")}</p>
    <p class="error"></p>
  </div>
  <p class="actions">
    <button class="primary" data-state="off" value="on" hidden>${page.t("Turn on push messages")}</button>
    @if(onlyToOffer)
      <button data-state="off" value="off" hidden>${page.t("Not now")}</button>
    @endif
    <button data-state="on" value="off" hidden>${page.t("Turn off push messages")}</button>
  </p>
</section>
