@import org.commonplace.core.discussion.Comment
@import org.commonplace.core.discussion.Tally
@import org.commonplace.core.entry.Entry
@import org.commonplace.core.i18n.Message
@import org.commonplace.core.store.Slice
@import org.commonplace.web.entry.NotificationLinkBuilder
@import org.commonplace.web.page.Page
@param Page page
@param Entry entry
@param Tally tally
@param Slice<Comment> comments
@param boolean withResponses = true
@if(withResponses)
  @template.web.responses(page = page, entry = entry, tally = tally)
@endif
@if(!page.isOutsider())
  <section class="discussion" id="comments" aria-labelledby="comments-heading">
    <h2 id="comments-heading">${tally.comments() == 0 ? page.t("Comments") : page.t("{count, plural, one {# comment} other {# comments}}", tally.comments())}</h2>
    @if(!withResponses && page.pager().start().isPresent())
      <p><a href="${page.link(entry).at("comments").href()}">${page.t("From the first comment")}</a></p>
    @endif
    @for(var comment : comments.items())
      <article class="comment" id="comment-${comment.id()}">
        <div class="byline">
          @template.web.commenter(page = page, comment = comment)
          <a class="when" href="${NotificationLinkBuilder.of(comment, page::link).href()}">@template.web.time(time = comment.createdAt(), exact = true)</a>
          @if(comment.isRemovableBy(page.viewer()))
            @template.web.removal(page = page, comment = comment, next = page.link(entry).at("comments").absolute())
          @endif
        </div>
        <div class="prose remark" dir="auto">${page.html(comment.html())}</div>
      </article>
    @endfor
    @if(comments.next() != null)
      <p><a class="button" rel="next" href="${page.link("main.entry", entry).query("cursor", comments.next()).at("comments").href()}">${page.t("Later comments")}</a></p>
    @endif
    @if(page.viewer().isSignedIn())
      <form class="composer" method="post" action="${page.link("main.addComment", entry).href()}">
        ${page.csrf()}
        @template.web.field(page = page, name = "content", label = page.t("Your comment"), value = page.typed("content"), rows = 3, required = true, hint = page.t("Whoever can read this {kind} can read its comments.", Message.lookUp(entry.kind())))
        <button class="primary">${page.t("verb|Comment")}</button>
      </form>
    @else
      <p class="hint">${page.tHtml("<a href=\"{url}\">Sign in</a> to comment.", page.signInUrl())}</p>
    @endif
  </section>
@endif
