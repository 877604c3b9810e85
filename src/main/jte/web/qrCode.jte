@import org.commonplace.web.appearance.QrCode
@param String text
@param String label
@param String caption
!{var code = QrCode.of(text);}
<figure class="qr">
  <svg viewBox="0 0 ${code.size()} ${code.size()}" role="img" aria-label="${label}" shape-rendering="crispEdges"><path d="${code.path()}"/></svg>
  <figcaption class="hint">${caption}</figcaption>
</figure>
