@import org.commonplace.web.page.Page
@param Page page
@param String label
@param String style = ""
<%-- The script in the surrounding form reveals the button, or else the reason. --%>
${page.csrf()}
<input type="hidden" name="credential" value="">
<button class="${style}" hidden>${label}</button>
<p class="error" role="alert" hidden
   data-text-unsupported="${page.t("This browser cannot use passkeys.")}"
   data-text-cancelled="${page.t("No passkey was used. You cancelled, or this device has none for this site.")}"
   data-text-failed="${page.t("No passkey was made. You cancelled, or this device has no screen lock.")}"
   data-text-duplicate="${page.t("This device has a passkey for your account already.")}"
   data-text-address="${page.t("Passkeys work only at this site’s own address, {address}.", "{address}")}"></p>
