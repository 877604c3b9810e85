@import org.commonplace.web.page.Page
@param Page page
${page.layout("Sign out", @`
  <section class="panel">
    <h1>Sign out?</h1>
    <p class="lead">This signs you out in this browser only.</p>
    <form method="post" action="${page.url(".submitLogout")}">
      ${page.csrf()}
      <button class="primary">Sign out</button>
    </form>
  </section>
`)}
