@import org.commonplace.core.text.Texts
@import org.commonplace.web.page.Page
@param Page page
@param String name = ""
<%-- Saves the form that it is in while that is being filled in. The name tells apart forms that have the same action. --%>
<input type="hidden" name="autosave" value="${Texts.excerpt(page.typed("autosave"), 40)}">
<div class="autosave" role="status" data-module="${page.asset("editor/autosave.mjs")}" data-name="${name}" data-owner="${page.storage().owner()}" data-key="${page.storage().key()}" data-text-discard="${page.t("Discard what you wrote?")}">
  <div class="restored" hidden><p>${page.t("Here is what you wrote last time and did not send.")}</p><button type="button" class="small primary">${page.t("Continue writing")}</button><button type="button" class="small">${page.t("Discard")}</button></div>
  <p class="error" hidden>${page.t("This browser cannot keep a copy while you type. Save often.")}</p>
</div>
