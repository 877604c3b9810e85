@import org.commonplace.core.picture.LogoSize
@import org.commonplace.web.page.Page
@param Page page
<%-- The service worker stores this page, so it has no layout, which would name the member. --%>
<!DOCTYPE html>
<html lang="${page.language().toLanguageTag()}">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <meta name="color-scheme" content="light dark">
  <title>${page.t("No connection")} · ${page.site().name()}</title>
  <link rel="icon" href="${page.appearance().icon(LogoSize.FAVICON)}" type="${page.appearance().faviconType()}">
  <link rel="stylesheet" href="${page.asset("main/site.css")}">
  <link rel="stylesheet" href="${page.asset("main/forms.css")}">
  @if(page.appearance().accentStyleSheet().isPresent())
    <link rel="stylesheet" href="${page.appearance().accentStyleSheet().get()}">
  @endif
</head>
<body>
<main>
  <section class="panel">
    <h1>${page.t("No connection")}</h1>
    <p class="lead">${page.t("The site cannot be reached just now. Anything that you were writing is kept on this device.")}</p>
    <a class="button primary" href="">${page.t("Try again")}</a>
  </section>
</main>
</body>
</html>
