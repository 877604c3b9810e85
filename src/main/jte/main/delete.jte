@import org.commonplace.core.entry.Entry
@import org.commonplace.core.i18n.Message
@import org.commonplace.web.page.Page
@param Page page
@param Entry entry
@param String next
${page.layout(page.t("Delete {kind}", Message.lookUp(entry.kind())), @`
  <section class="panel">
    <h1>${page.t("Delete this {kind}?", Message.lookUp(entry.kind()))}</h1>
    <p class="lead">${page.viewer().is(entry.author()) ? page.t("“{title}” goes to your bin, with its comments. You can restore it for 30 days.", page.heading(entry)) : page.t("“{title}” will be deleted permanently, with its comments.", page.heading(entry))}</p>
    <form class="actions" method="post" action="${page.link(".delete", entry).href()}">
      ${page.csrf()}
      <input type="hidden" name="version" value="${entry.version()}">
      <input type="hidden" name="next" value="${next}">
      <button class="danger">${page.t("Delete")}</button>
      <a class="button" href="${page.link(entry).href()}">${page.t("Keep it")}</a>
    </form>
  </section>
`)}
