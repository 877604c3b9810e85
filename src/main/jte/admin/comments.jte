@import org.commonplace.core.discussion.Comment
@import org.commonplace.core.store.Slice
@import org.commonplace.web.page.Page
@param Page page
@param Slice<Comment> slice
@template.admin.frame(page = page, section = "Moderation", body = @`
  <header class="titled intro">
    <h2>${page.t("Newest comments")}</h2>
    <a href="${page.url(".moderation")}">${page.t("Newest entries")}</a>
  </header>
  @if(slice.items().isEmpty())
    <div class="empty"><p>${page.t("Comments under entries that you can read will be listed here as they are written.")}</p></div>
  @endif
  @for(var comment : slice.items())
    <article class="comment">
      <div class="byline">
        @template.web.commenter(page = page, comment = comment)
        @template.web.time(page = page, time = comment.createdAt(), exact = true)
        @template.web.removal(page = page, comment = comment, next = page.url(".comments"))
      </div>
      <div class="prose remark" dir="auto">${page.html(comment.html())}</div>
      <p class="hint">${page.tHtml("Under <a href=\"{url}\">{entry}</a>", page.link(comment.entry()).at("comments").href(), page.heading(comment.entry()))}</p>
    </article>
  @endfor
  @template.web.onward(page = page, slice = slice)
`)
