@import java.net.URI
@import org.commonplace.core.picture.LogoSize
@import org.commonplace.web.page.Page
@param Page page
<%-- Open Graph requires an image, so a page without a picture offers the site's icon. --%>
<meta property="og:image" content="${URI.create(page.link("main.index").absolute()).resolve(page.appearance().icon(LogoSize.ICON_512)).toString()}">
