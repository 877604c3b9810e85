@import org.commonplace.core.entry.Entry
@import org.commonplace.web.page.Page
@param Page page
@param Entry entry
${page.layout("Delete post", @`
  <section class="panel">
    <h1>Delete this post?</h1>
    <p class="lead">“${entry.title()}” will be gone for good.</p>
    <form class="actions" method="post" action="${page.link(".delete", entry.id()).query("key", entry.key()).href()}">
      ${page.csrf()}
      <input type="hidden" name="version" value="${entry.version()}">
      <button class="danger">Delete</button>
      <a class="button" href="${page.link(entry).href()}">Keep it</a>
    </form>
  </section>
`)}
