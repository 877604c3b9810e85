@import org.commonplace.core.entry.Entry
@import org.commonplace.web.page.Page
@param Page page
@param Entry entry
<a href="${page.link(entry).href()}">${page.t("Added")}</a>
