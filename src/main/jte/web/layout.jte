@import gg.jte.Content
@import org.commonplace.core.picture.LogoSize
@import org.commonplace.web.page.NavItem
@import org.commonplace.web.page.Page
@param Page page
@param String title
@param Content head
@param Content body
!{String site = page.site().name();}
!{var appearance = page.appearance();}
<!DOCTYPE html>
<html lang="${page.language().toLanguageTag()}">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1, viewport-fit=cover">
  <meta name="color-scheme" content="light dark">
  <title>${title.isEmpty() ? site : title + " · " + site}</title>
  <meta property="og:site_name" content="${site}">
  <meta property="og:title" content="${title.isEmpty() ? site : title}">
  <link rel="icon" href="${appearance.icon(LogoSize.FAVICON)}" type="${appearance.faviconType()}">
  <link rel="apple-touch-icon" href="${appearance.icon(LogoSize.APPLE_TOUCH)}">
  <%-- A blueprint on a subdomain is outside the app's scope. --%>
  @if(page.url("pwa.manifest").startsWith("/"))
    <link rel="manifest" href="${page.url("pwa.manifest")}">
  @endif
  <meta name="theme-color" content="#fbf8f2" media="(prefers-color-scheme: light)">
  <meta name="theme-color" content="#191a18" media="(prefers-color-scheme: dark)">
  <link rel="stylesheet" href="${page.asset("main/site.css")}">
  <link rel="stylesheet" href="${page.asset("main/navigation.css")}">
  <link rel="stylesheet" href="${page.asset("main/forms.css")}">
  <link rel="stylesheet" href="${page.asset("main/prose.css")}">
  <link rel="stylesheet" href="${page.asset("main/community.css")}">
  @if(appearance.accentStyleSheet().isPresent())
    <link rel="stylesheet" href="${appearance.accentStyleSheet().get()}">
  @endif
  <script defer src="${page.asset("main/site.js")}" data-highlighter="${page.asset("webjars/highlightjs/highlight.min.js")}" data-text-picture="${page.t("Picture:")}" data-text-disconnected="${page.t("The connection was lost.")}" data-text-rejected="${page.t("The server answered {status} and gave no reason. The file may be too large for it.", "{status}")}"></script>
  ${head}
  @if(appearance.customStyleSheet().isPresent() && !page.isOutsider())
    <link rel="stylesheet" href="${appearance.customStyleSheet().get()}">
  @endif
  @if(!page.isSitePrivate())
    <link rel="alternate" type="application/atom+xml" title="${site}" href="${page.url("main.feed")}">
  @endif
</head>
<body>
<a class="skip" href="#top">${page.t("Skip to the content")}</a>
<header class="masthead">
  <a class="brand" href="${page.url("main.index")}">
    @if(appearance.logo().isPresent())
      !{var logo = appearance.logo().get();}
      <img class="logo ${logo.light() ? "light" : "dark"}" src="${appearance.icon(LogoSize.HEADER)}" alt="" width="${logo.headerWidth()}" height="${LogoSize.HEADER.height()}">
    @else
      <img src="${appearance.icon(LogoSize.HEADER)}" alt="" width="26" height="26">
    @endif
    <span>${site}</span>
  </a>
  @if(!page.isOutsider())
    <nav class="sections" aria-label="${page.t("Site")}">
      @for(var item : page.menu(NavItem.Place.SECTIONS))
        <a href="${item.url()}" aria-current="${String.valueOf(item.current())}">${item.label()}</a>
      @endfor
      <a href="${page.url("main.members")}">${page.t("Members")}</a>
    </nav>
  @endif
  <nav class="account${page.viewer().isSignedIn() ? " bar" : ""}" aria-label="${page.t("Account")}">
    @if(page.viewer().isSignedIn())
      <a class="tool home" href="${page.url("main.index")}">@template.web.icon(name = "home")<span class="caption">${page.t("Home")}</span></a>
    @endif
    @if(!page.isOutsider())
      <a class="tool" href="${page.url("main.search")}" aria-label="${page.t("Search")}">@template.web.icon(name = "search")<span class="caption">${page.t("Search")}</span></a>
    @endif
    @if(page.viewer().isSignedIn())
      !{var self = page.viewer().user().orElseThrow();}
      !{var creations = page.menu(NavItem.Place.CREATE);}
      @if(!creations.isEmpty())
        <details class="menu create">
          <summary aria-label="${page.t("New")}">@template.web.icon(name = "plus")<span>${page.t("New")}</span></summary>
          <div>
            @for(var item : creations)
              <a href="${item.url()}">${item.label()}</a>
            @endfor
          </div>
        </details>
      @endif
      @for(var item : page.menu(NavItem.Place.ALERTS))
        <a class="tool alerts" href="${item.url()}" aria-label="${item.count() > 0 ? page.t("{label}, {count, plural, one {# new} other {# new}}", item.label(), item.count()) : item.label()}">@template.web.icon(name = "bell")@if(item.count() > 0)<span class="count">${item.count()}</span>@endif<span class="caption" data-text="${item.label()}"></span></a>
      @endfor
      <details class="menu">
        <summary aria-label="${page.t("Menu of {name}", self.name())}">@template.web.avatar(page = page, user = self)<span class="caption">${page.t("Menu")}</span></summary>
        <div>
          <a href="${page.url("main.profile", self.username())}"><strong>${self.name()}</strong></a>
          @for(var item : page.menu(NavItem.Place.ACCOUNT))
            <a href="${item.url()}">${item.label()}</a>
          @endfor
          @if(self.isAdmin())
            @for(var item : page.menu(NavItem.Place.ADMIN))
              <a href="${item.url()}">${item.label()}</a>
            @endfor
          @endif
          <button hidden data-module="${page.asset("pwa/app.mjs")}" data-worker="${page.url("pwa.serviceWorker")}" data-device="${page.url("notifications.device")}" data-owner="${page.storage().owner()}" data-session="${page.storage().session()}">${page.t("Install as an app")}</button>
          <a href="${page.url("auth.logout")}">${page.t("Sign out")}</a>
        </div>
      </details>
    @else
      <a href="${page.signInUrl()}">${page.t("Sign in")}</a>
      @if(page.isSignUpOpen())
        <a class="button primary small" href="${page.url("auth.register")}">${page.t("Join")}</a>
      @endif
    @endif
  </nav>
</header>
!{var messages = page.flashes();}
<main id="top" data-saved-draft="${page.flashValue("autosave").orElse(null)}">
  !{var undo = page.flashValue("undo");}
  @if(undo.isPresent())
    <div class="undo">
      <p class="notice" role="status">${String.join(" ", messages)}</p>
      <button form="undo">${page.t("Undo")}</button>
    </div>
  @else
    @for(String message : messages)
      <p class="notice" role="status">${message}</p>
    @endfor
  @endif
  @if(page.refusal().isPresent())
    !{var refusal = page.refusal().get();}
    <p class="notice problem" role="alert">${refusal.problems().isEmpty() ? page.t("{sentence}.", refusal.message()) : page.t("That did not work. Correct the fields that are marked below.")}</p>
  @endif
  ${body}
</main>
@if(undo.isPresent())
  <form id="undo" method="post" action="${undo.get()}">${page.csrf()}</form>
@endif
@if(!page.isOutsider())
  <footer>
    <a href="${page.url("main.about")}">${page.t("About")}</a>
    @if(!page.isSitePrivate())
      <a href="${page.url("main.feed")}">${page.t("Feed")}</a>
    @endif
    <a href="${page.url("main.reference")}">${page.t("API")}</a>
  </footer>
@endif
</body>
</html>
