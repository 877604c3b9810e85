@import org.commonplace.web.page.Page
@param Page page
@param String text
@param String next
<div class="notice" id="sign-in-again">
  <p>${text}</p>
  <a class="button primary" href="${page.link("auth.login").query("next", next).href()}">${page.t("Confirm that it is you")}</a>
</div>
