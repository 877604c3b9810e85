@import org.commonplace.web.page.Page
@param Page page
@param String url
@param String label
@param String style = ""
<form method="post" action="${url}">${page.csrf()}<button class="small ${style}">${label}</button></form>
