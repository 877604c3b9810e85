@import org.commonplace.web.page.Page
@param Page page
<link rel="stylesheet" href="${page.asset("photos/photos.css")}">
<link rel="stylesheet" href="${page.asset("photos/viewer.css")}">
<script defer src="${page.asset("photos/grid.js")}"></script>
<script defer src="${page.asset("photos/viewer.js")}" data-text-photo="${page.t("Photo")}"></script>
