@import org.commonplace.core.discussion.Comment
@import org.commonplace.web.page.Page
@param Page page
@param Comment comment
@param String next
<%-- It opens first, so that one stray tap removes nothing. --%>
<details class="removal">
  <summary>${page.t("Remove")}</summary>
  <form method="post" action="${page.link("main.removeComment", comment.entry().id(), comment.id()).query("key", comment.entry().key()).href()}">
    ${page.csrf()}
    <input type="hidden" name="next" value="${next}">
    <button class="small danger">${page.t("Remove permanently")}</button>
  </form>
</details>
