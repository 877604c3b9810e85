@import org.commonplace.web.page.Page
@param Page page
<link rel="stylesheet" href="${page.asset("events/events.css")}">
