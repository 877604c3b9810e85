@import org.commonplace.web.page.Page
@param Page page
<div class="notice" id="passkey-offer">
  <p>${page.t("Next time, sign in with your fingerprint, face or screen lock, and no password.")}</p>
  <a class="button small" href="${page.link("auth.security.overview").at("passkeys").href()}">${page.t("Set up a passkey")}</a>
</div>
