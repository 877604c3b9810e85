@import java.util.List
@import java.util.Map
@import org.commonplace.web.page.Page
@import org.example.guestbook.Signatures
@param Page page
@param List<Signatures.Message> messages
${page.layout("Guestbook", @`
  <link rel="stylesheet" href="${page.asset("guestbook/guestbook.css")}">
`, @`
  <h1>Guestbook</h1>
  @if(page.viewer().isSignedIn())
    <form class="group" method="post" action="${page.url(".sign")}">
      ${page.csrf()}
      ${page.include("web/field.jte", Map.of("name", "text", "label", "Message", "value", page.typed("text"), "rows", 3))}
      ${page.include("web/field.jte", Map.of("name", "place", "label", "Where from", "value", page.typed("place")))}
      <button class="primary">Sign the book</button>
    </form>
  @else
    <p><a href="${page.signInUrl()}">Sign in</a> to leave a message.</p>
  @endif
  @for(var message : messages)
    <figure class="signature">
      <blockquote>${message.text()}</blockquote>
      <figcaption>${message.author()}${message.place().isBlank() ? "" : ", " + message.place()}</figcaption>
    </figure>
  @endfor
`)}
