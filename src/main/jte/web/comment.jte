@import java.util.List
@import java.util.Optional
@import org.commonplace.core.discussion.Comment
@import org.commonplace.web.entry.NotificationLinkBuilder
@import org.commonplace.web.page.Page
@param Page page
@param Comment comment
@param List<Comment> others = java.util.List.of()
@param boolean withActions = true
!{var entry = comment.entry();}
!{var answered = others.stream().filter(other -> comment.replyTo().equals(Optional.of(other.id()))).findFirst();}
<article class="comment" id="comment-${comment.id()}" data-comment="${comment.id()}" data-version="${comment.version()} ${answered.map(Comment::version).orElse(comment.replyTo().orElse(0L))}">
  <div class="byline">
    @template.web.commenter(page = page, comment = comment)
    <a class="when" href="${NotificationLinkBuilder.of(comment, page::link).href()}">@template.web.time(page = page, time = comment.createdAt(), exact = true, relative = true)</a>
    @if(comment.editedAt().isPresent())
      <span>${page.t("edited")}</span>
    @endif
  </div>
  @if(answered.isPresent())
    <a class="answered" href="#comment-${answered.get().id()}"><strong>${page.t("Reply to {name}", answered.get().guest().orElse(answered.get().author().name()))}</strong> <bdi>${answered.get().excerpt()}</bdi></a>
  @elseif(comment.replyTo().isPresent())
    <span class="answered">${page.t("Reply to an earlier comment")}</span>
  @endif
  <div class="prose remark" dir="auto">${page.html(entry, comment.html())}</div>
  @if(withActions && page.viewer().isSignedIn())
    <div class="comment-actions">
      <a class="reply" href="${page.link("main.reply", entry.id(), comment.id()).query("key", entry.key()).href()}">${page.t("verb|Reply")}</a>
      @if(page.viewer().is(comment.author()))
        <a class="edit" href="${page.link("main.editComment", entry.id(), comment.id()).query("key", entry.key()).href()}">${page.t("Edit")}</a>
      @endif
      @if(comment.isRemovableBy(page.viewer()))
        @template.web.removal(page = page, comment = comment, next = page.link(entry).at("comments").absolute())
      @endif
    </div>
  @endif
</article>
