@import org.commonplace.web.page.Page
@param Page page
@param String current
<h1>Settings</h1>
<nav class="tabs" aria-label="Settings">
  <a href="${page.url(".settings")}" aria-current="${String.valueOf(current.equals("account"))}">Account</a>
  <a href="${page.url(".sessions")}" aria-current="${String.valueOf(current.equals("sessions"))}">Sessions</a>
  @if(page.viewer().isAdmin())
    <a href="${page.url(".invites")}" aria-current="${String.valueOf(current.equals("invites"))}">Invites</a>
  @endif
</nav>
