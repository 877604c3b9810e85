@import org.commonplace.core.discussion.Comment
@import org.commonplace.core.store.Slice
@import org.commonplace.web.page.Page
@param Page page
@param Slice<Comment> slice
@template.admin.frame(page = page, title = "Moderation", body = @`
  <header class="titled intro">
    <h2>Newest comments</h2>
    <a href="${page.url(".moderation")}">Newest entries</a>
  </header>
  @if(slice.items().isEmpty())
    <div class="empty"><p>Comments under entries that you can read will be listed here as they are written.</p></div>
  @endif
  @for(var comment : slice.items())
    <article class="comment">
      <div class="byline">
        @template.web.commenter(page = page, comment = comment)
        @template.web.time(time = comment.createdAt(), exact = true)
        @template.web.removal(page = page, comment = comment, next = page.url(".comments"))
      </div>
      <div class="prose remark" dir="auto">${page.html(comment.html())}</div>
      <p class="hint">Under <a href="${page.link(comment.entry()).at("comments").href()}">${comment.entry().heading()}</a></p>
    </article>
  @endfor
  @template.web.onward(page = page, slice = slice)
`)
