@import org.commonplace.blueprints.notifications.DigestView
@param DigestView digest
<%-- Many mail clients drop style sheets, so the styles are inline. --%>
<!DOCTYPE html>
<html lang="${digest.language().toLanguageTag()}">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>${digest.subject()}</title>
</head>
<body style="margin: 0; background: #fbf8f2; color: #26231e; font: 17px/1.5 Helvetica, Arial, sans-serif">
<div style="max-width: 560px; margin: 0 auto; padding: 20px; overflow-wrap: anywhere">
  <h1 dir="auto" style="margin: 0 0 16px; font: bold 26px/1.2 Georgia, serif">${digest.subject()}</h1>
  @for(var item : digest.items())
    <div style="padding: 16px 0; border-top: 1px solid #e2dbcc">
      <h2 dir="auto" style="margin: 0; font: bold 20px/1.3 Georgia, serif"><a href="${item.heading().url()}" style="color: #1f6b58">${item.heading().label()}</a></h2>
      @if(!item.byline().isEmpty())
        <p style="margin: 2px 0 0; color: #655f55; font-size: 15px">${item.byline()}</p>
      @endif
      @if(!item.summary().isEmpty())
        <p dir="auto" style="margin: 8px 0 0">${item.summary()}</p>
      @endif
      @if(item.thumbnail().isPresent())
        !{var thumbnail = item.thumbnail().get();}
        <a href="${item.heading().url()}"><img src="cid:${thumbnail.picture().id()}" alt="${item.heading().label()}" width="${thumbnail.width()}" height="${thumbnail.height()}" style="display: block; max-width: 100%; height: auto; margin-top: 10px; border-radius: 8px"></a>
      @endif
    </div>
  @endfor
  <p><a href="${digest.home().url()}" style="display: inline-block; padding: 12px 18px; border-radius: 8px; background: #1f6b58; color: #ffffff; font-weight: bold; text-decoration: none">${digest.home().label()}</a></p>
  @for(var action : digest.footer())
    <p style="margin: 12px 0 0; font-size: 14px"><a href="${action.url()}" style="color: #655f55">${action.label()}</a></p>
  @endfor
</div>
</body>
</html>
