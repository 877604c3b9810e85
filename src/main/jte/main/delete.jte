@import org.commonplace.core.entry.Entry
@import org.commonplace.web.page.Page
@param Page page
@param Entry entry
@param String next
${page.layout("Delete " + entry.kind(), @`
  <section class="panel">
    <h1>Delete this ${entry.kind()}?</h1>
    <p class="lead">“${entry.heading()}” will be gone for good, with its comments.</p>
    <form class="actions" method="post" action="${page.link(".delete", entry).href()}">
      ${page.csrf()}
      <input type="hidden" name="version" value="${entry.version()}">
      <input type="hidden" name="next" value="${next}">
      <button class="danger">Delete</button>
      <a class="button" href="${page.link(entry).href()}">Keep it</a>
    </form>
  </section>
`)}
