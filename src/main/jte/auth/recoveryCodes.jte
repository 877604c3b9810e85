@import java.util.List
@import org.commonplace.web.page.Page
@param Page page
@param List<String> codes
${page.layout(page.t("Your recovery codes"), @`<link rel="stylesheet" href="${page.asset("auth/auth.css")}">`, @`
  <section class="panel">
    <h1>${page.t("Your recovery codes")}</h1>
    <p class="lead">${page.t("If you lose your phone, each of these lets you in once. Print them or keep them somewhere safe. They are not shown again.")}</p>
    <ul class="key" id="recovery-codes">
      @for(String code : codes)
        <li><code>${code}</code></li>
      @endfor
    </ul>
    <a class="button primary" href="${page.url("auth.security.overview")}">${page.t("I have saved them")}</a>
  </section>
`)}
