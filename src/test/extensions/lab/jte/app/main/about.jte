@import org.commonplace.web.page.Page
@param Page page
${page.layout("About", @`<h1>About this club</h1>`)}
