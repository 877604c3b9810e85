@import gg.jte.Content
@import org.commonplace.web.page.NavItem
@import org.commonplace.web.page.Page
@param Page page
@param String title
@param Content head
@param Content body
<!DOCTYPE html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <meta name="color-scheme" content="light dark">
  <title>${title.isEmpty() ? Page.SITE_NAME : title + " · " + Page.SITE_NAME}</title>
  <link rel="icon" href="${page.asset("main/icon.svg")}" type="image/svg+xml">
  <link rel="stylesheet" href="${page.asset("main/site.css")}">
  <link rel="stylesheet" href="${page.asset("main/forms.css")}">
  <link rel="stylesheet" href="${page.asset("main/prose.css")}">
  <script defer src="${page.asset("main/site.js")}" data-highlighter="${page.asset("webjars/highlightjs/highlight.min.js")}"></script>
  ${head}
  <link rel="alternate" type="application/atom+xml" title="${Page.SITE_NAME}" href="${page.url("main.feed")}">
</head>
<body>
<a class="skip" href="#top">Skip to the content</a>
<header class="masthead">
  <a class="brand" href="${page.url("main.index")}"><img src="${page.asset("main/icon.svg")}" alt="" width="26" height="26">${Page.SITE_NAME}</a>
  <nav class="sections" aria-label="Site">
    @for(var item : page.menu(NavItem.Place.SECTIONS))
      <a href="${item.url()}" aria-current="${String.valueOf(item.current())}">${item.label()}</a>
    @endfor
    <a href="${page.url("main.about")}">About</a>
  </nav>
  <nav class="account" aria-label="Account">
    @if(page.viewer().isSignedIn())
      !{var self = page.viewer().user().orElseThrow();}
      @for(var item : page.menu(NavItem.Place.CREATE))
        <a class="button primary small" href="${item.url()}">${item.label()}</a>
      @endfor
      <details class="menu">
        <summary aria-label="Menu of ${self.name()}">@template.web.avatar(user = self)</summary>
        <div>
          <a href="${page.url("main.profile", self.username())}"><strong>${self.name()}</strong></a>
          @for(var item : page.menu(NavItem.Place.ACCOUNT))
            <a href="${item.url()}">${item.label()}</a>
          @endfor
          @if(self.isAdmin())
            <a href="${page.url("auth.invites")}">Invite someone</a>
          @endif
          <a href="${page.url("auth.logout")}">Sign out</a>
        </div>
      </details>
    @else
      <a href="${page.signInUrl()}">Sign in</a>
      @if(page.isSignUpOpen())
        <a class="button primary small" href="${page.url("auth.register")}">Join</a>
      @endif
    @endif
  </nav>
</header>
<main id="top">
  @for(String message : page.flashes())
    <p class="notice" role="status">${message}</p>
  @endfor
  @if(page.refusal().isPresent())
    !{var refusal = page.refusal().get();}
    <p class="notice problem" role="alert">${refusal.problems().isEmpty() ? refusal.message() : "That did not go through. What to mend is marked below"}.</p>
  @endif
  ${body}
</main>
<footer>
  <a href="${page.url("main.feed")}">Feed</a>
  <a href="${page.url("api.openApi")}">API</a>
</footer>
</body>
</html>
