@import java.util.List
@import org.commonplace.core.account.Credential
@import org.commonplace.web.page.Page
@param Page page
@param List<Credential> sessions
@param List<Credential> tokens
@param Credential inUse
@param boolean signInAgain
@param String newToken = ""
@param String name = ""
${page.layout(page.t("Sessions and tokens"), @`
  @template.auth.tabs(page = page, current = "sessions")
  @if(!newToken.isEmpty())
    @template.web.secret(page = page, label = page.t("Your new token"), value = newToken)
  @endif
  <section class="group" id="sessions">
    <h2>${page.t("Where you are signed in")}</h2>
    @template.auth.credentials(page = page, credentials = sessions, inUse = inUse)
    @if(sessions.size() + tokens.size() > 1)
      @template.web.action(page = page, url = page.url(".revokeOthers"), label = page.t("Sign out everywhere else"))
    @endif
  </section>
  <section class="group" id="tokens">
    <h2>${page.t("API tokens")}</h2>
    <p class="hint">${page.t("A token lets a program act as you for 30 days.")}</p>
    @template.auth.credentials(page = page, credentials = tokens, inUse = inUse)
    @if(signInAgain)
      @template.auth.signInAgain(page = page, text = page.t("To make a token, sign in again."), next = page.url(".sessions"))
    @else
      <form method="post" action="${page.url(".createToken")}">
        ${page.csrf()}
        @template.web.field(page = page, name = "name", label = page.t("Name of a new token"), value = name, hint = page.t("What will use it, so that you know which to revoke."))
        <button>${page.t("Make a token")}</button>
      </form>
    @endif
  </section>
`)}
