@import org.commonplace.web.Failure
@import org.commonplace.web.page.Page
@param Page page
@param Failure failure
@param String heading
@param String writing
@param String detail
${page.layout(heading, @`
  <p class="eyebrow">Error ${failure.status()}</p>
  <h1>${heading}</h1>
  <p class="lead">${failure.message()}.</p>
  @if(!failure.id().isEmpty())
    <p>Whoever runs this site can find it in the log as <code>${failure.id()}</code>.</p>
  @endif
  @if(!writing.isEmpty())
    @template.web.field(page = page, name = "writing", label = "What you wrote", value = writing, rows = 12, hint = "Copy this before you leave the page.")
  @endif
  @if(!detail.isEmpty())
    <div class="prose"><pre>${detail}</pre></div>
  @endif
  <p class="actions">
    <a class="button primary" href="${page.url("main.index")}">Go to the home page</a>
    @if(!page.viewer().isSignedIn() && failure.status() < 405)
      <a class="button" href="${page.signInUrl()}">Sign in</a>
    @endif
  </p>
`)}
