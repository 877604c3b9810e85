@import org.commonplace.web.page.Page
@param Page page
<link rel="stylesheet" href="${page.asset("main/charts.css")}">
<script defer src="${page.asset("webjars/chart.js/dist/chart.umd.js")}"></script>
<script defer src="${page.asset("main/charts.js")}" data-text-chart="${page.t("A chart of the table that follows")}" data-text-figures="${page.t("The figures")}"></script>
