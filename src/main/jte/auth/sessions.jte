@import java.util.List
@import org.commonplace.core.account.Credential
@import org.commonplace.web.page.Page
@param Page page
@param List<Credential> sessions
@param List<Credential> tokens
@param Credential inUse
@param String newToken = ""
@param String name = ""
${page.layout("Sessions and tokens", @`
  @template.auth.tabs(page = page, current = "sessions")
  @if(!newToken.isEmpty())
    @template.web.secret(label = "Your new token", value = newToken)
  @endif
  <section class="group" id="sessions">
    <h2>Where you are signed in</h2>
    @template.auth.credentials(page = page, credentials = sessions, inUse = inUse)
  </section>
  <section class="group" id="tokens">
    <h2>API tokens</h2>
    <p class="hint">A token lets a program act as you for 30 days.</p>
    @template.auth.credentials(page = page, credentials = tokens, inUse = inUse)
    <form method="post" action="${page.url(".createToken")}">
      ${page.csrf()}
      @template.web.field(page = page, name = "name", label = "Name of a new token", value = name, hint = "What will use it, so that you know which to revoke.")
      <button>Make a token</button>
    </form>
  </section>
`)}
