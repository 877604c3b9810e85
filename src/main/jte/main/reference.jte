@import org.commonplace.core.text.ExternalNames
@import org.commonplace.web.openapi.ApiReference
@import org.commonplace.web.page.Page
@param Page page
@param ApiReference reference
${page.layout(page.t("API"), @`
  <link rel="stylesheet" href="${page.asset("main/reference.css")}">
`, @`
  <h1>${page.t("API")}</h1>
  <p class="lead">${page.tHtml("Every call that this site answers, from its <a href=\"{url}\">OpenAPI document</a>.", page.url("api.openApi"))}</p>
  <p>${page.tHtml("Make a token under <a href=\"{url}\">Settings</a> or with <code>POST /api/v2/tokens</code>, and send it as <code>Authorization: Bearer TOKEN</code>. Every error is an <a href=\"#schema-ErrorBody\">ErrorBody</a>.", page.url("auth.sessions"))}</p>
  <nav aria-label="${page.t("Sections of the API")}">
    <ul class="tags">
      @for(String section : reference.sections().keySet())
        <li><a href="#calls-${section}" translate="no">${section}</a></li>
      @endfor
      <li><a href="#schemas">${page.t("schemas")}</a></li>
    </ul>
  </nav>
  @for(var section : reference.sections().entrySet())
    <section class="calls" id="calls-${section.getKey()}">
      <h2 translate="no">${ExternalNames.label(section.getKey())}</h2>
      @for(var call : section.getValue())
        <details class="call">
          <summary><code><strong>${call.method()}</strong> ${call.path()}</code> <span class="hint" translate="no">${call.summary()}</span></summary>
          <p>${call.open() ? page.t("Needs no token.") : page.t("Needs a token.")} ${page.t("Answers {status}.", call.status())}</p>
          @template.main.fields(page = page, heading = page.t("Parameter"), fields = call.parameters())
          @template.main.fields(page = page, heading = page.t("Request body"), fields = call.takes())
          @template.main.fields(page = page, heading = page.t("Answer"), fields = call.gives())
        </details>
      @endfor
    </section>
  @endfor
  <section class="calls" id="schemas">
    <h2>${page.t("Schemas")}</h2>
    @for(var schema : reference.schemas().entrySet())
      <h3 id="schema-${schema.getKey()}" translate="no">${schema.getKey()}</h3>
      @template.main.fields(page = page, heading = page.t("Field"), fields = schema.getValue())
    @endfor
  </section>
`)}
