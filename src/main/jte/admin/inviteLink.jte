@import java.net.URI
@import org.commonplace.kit.BaseUrl
@import org.commonplace.web.page.Page
@param Page page
@param String link
@if(BaseUrl.of(URI.create(link)).isLoopback())
  <p class="notice problem" id="local-link">${page.tHtml("This address works only on this computer. Once the site has a public address, put that in its place, or make a new link. <a href=\"{url}\">See the checklist</a>.", page.url(".index"))}</p>
@endif
@template.web.secret(page = page, label = page.t("Invite link"), value = link)
@template.web.qrCode(text = link, label = page.t("QR code of the invite link"), caption = page.t("Or let them scan this with their phone’s camera."))
