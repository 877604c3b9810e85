@import org.commonplace.core.discussion.Comment
@import org.commonplace.core.discussion.Tally
@import org.commonplace.core.entry.Entry
@import org.commonplace.core.store.Slice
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
  !{boolean isLaterPage = !withResponses && page.pager().start().isPresent();}
  <section class="discussion" id="comments" aria-labelledby="comments-heading" data-module="${page.asset("main/discussion.mjs")}" data-activity="${page.link("main.activity", entry).href()}" data-page="${isLaterPage ? page.here(entry) : page.link("main.entry", entry).href()}" data-text-failed="${page.t("That was not sent. Check your connection, and try again.")}">
    <h2 id="comments-heading">${tally.comments() == 0 ? page.t("Comments") : page.t("{count, plural, one {# comment} other {# comments}}", tally.comments())}</h2>
    @if(isLaterPage)
      <p><a href="${page.link(entry).at("comments").href()}">${page.t("From the first comment")}</a></p>
    @endif
    <div class="comment-list" role="log" tabindex="-1" aria-labelledby="comments-heading">
      @for(var comment : comments.items())
        @template.web.comment(page = page, comment = comment, others = comments.items())
      @endfor
    </div>
    @if(comments.next() != null)
      <p class="later"><a class="button" rel="next" href="${page.link("main.entry", entry).query("cursor", comments.next()).at("comments").href()}">${page.t("Later comments")}</a></p>
    @endif
    @if(page.viewer().isSignedIn())
      @template.web.commentForm(page = page, entry = entry, replyTo = page.typed("reply_to"))
    @else
      <p class="hint">${page.tHtml("<a href=\"{url}\">Sign in</a> to comment.", page.signInUrl())}</p>
    @endif
  </section>
@endif
