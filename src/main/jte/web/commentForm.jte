@import org.commonplace.core.entry.Entry
@import org.commonplace.core.i18n.Message
@import org.commonplace.core.text.Texts
@import org.commonplace.web.page.Page
@param Page page
@param Entry entry
@param String replyTo
<form class="composer" method="post" action="${page.link("main.addComment", entry).href()}">
  ${page.csrf()}
  @template.web.autosave(page = page)
  <input type="hidden" name="reply_to" value="${page.problems("reply_to").isEmpty() ? Texts.excerpt(replyTo, 20) : ""}">
  <p class="answering" data-text="${page.t("Replying to {name}", "{name}")}" hidden><span></span><button type="button" class="small">${page.t("Cancel")}</button></p>
  @template.web.editor(page = page, label = page.t("Your comment"), value = page.typed("content"), required = true, hint = page.t("Whoever can read this {kind} can read its comments.", Message.lookUp(entry.kind())))
  @template.web.uploads(page = page, compact = true)
  @template.web.help(page = page, name = "reply_to", problems = page.problems("reply_to"))
  <button class="primary">${page.t("verb|Comment")}</button>
</form>
