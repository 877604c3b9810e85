@import org.commonplace.core.entry.Entry
@import org.commonplace.web.page.Page
@param Page page
@param Entry entry
<p class="notice" id="conflict">What you typed is below, unsaved. Saving again replaces <a href="${page.link(entry).href()}" target="_blank">the version saved meanwhile</a>.</p>
