@import org.commonplace.web.page.Page
@param Page page
@param String token
${page.layout("Confirm your address", @`
  <section class="panel">
    <h1>Confirm your address</h1>
    <p class="lead">Then this site can mail you the notifications that you choose.</p>
    <form method="post" action="${page.url(".verify")}">
      ${page.csrf()}
      <input type="hidden" name="token" value="${token}">
      <button class="primary">Confirm</button>
    </form>
  </section>
`)}
