@import org.commonplace.core.text.ExternalNames
@import org.commonplace.web.openapi.ApiReference
@import org.commonplace.web.page.Page
@param Page page
@param ApiReference reference
${page.layout("API", @`
  <link rel="stylesheet" href="${page.asset("main/reference.css")}">
`, @`
  <h1>API</h1>
  <p class="lead">Every call that this site answers, from its <a href="${page.url("api.openApi")}">OpenAPI document</a>.</p>
  <p>Make a token under <a href="${page.url("auth.sessions")}">Settings</a> or with <code>POST /api/v2/tokens</code>, and send it as <code>Authorization: Bearer TOKEN</code>. Every error is an <a href="#schema-ErrorBody">ErrorBody</a>.</p>
  <nav aria-label="Sections of the API">
    <ul class="tags">
      @for(String section : reference.sections().keySet())
        <li><a href="#calls-${section}">${section}</a></li>
      @endfor
      <li><a href="#schemas">schemas</a></li>
    </ul>
  </nav>
  @for(var section : reference.sections().entrySet())
    <section class="calls" id="calls-${section.getKey()}">
      <h2>${ExternalNames.label(section.getKey())}</h2>
      @for(var call : section.getValue())
        <details class="call">
          <summary><code><strong>${call.method()}</strong> ${call.path()}</code> <span class="hint">${call.summary()}</span></summary>
          <p>${call.open() ? "Needs no token." : "Needs a token."} Answers ${call.status()}.</p>
          @template.main.fields(heading = "Parameter", fields = call.parameters())
          @template.main.fields(heading = "Request body", fields = call.takes())
          @template.main.fields(heading = "Answer", fields = call.gives())
        </details>
      @endfor
    </section>
  @endfor
  <section class="calls" id="schemas">
    <h2>Schemas</h2>
    @for(var schema : reference.schemas().entrySet())
      <h3 id="schema-${schema.getKey()}">${schema.getKey()}</h3>
      @template.main.fields(heading = "Field", fields = schema.getValue())
    @endfor
  </section>
`)}
