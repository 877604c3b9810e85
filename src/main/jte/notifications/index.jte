@import org.commonplace.web.notification.NotificationsPageController
@import org.commonplace.core.store.Slice
@import org.commonplace.web.page.Page
@param Page page
@param Slice<NotificationsPageController.Row> slice
${page.layout(page.t("Notifications"), @`
  <header class="titled">
    <h1>${page.t("Notifications")}</h1>
    <a class="button small" href="${page.url("auth.notifications")}">${page.t("Notification settings")}</a>
  </header>
  @template.notifications.push(page = page, onlyToOffer = true)
  @if(slice.items().isEmpty() && page.pager().start().isEmpty())
    <div class="empty"><p>${page.tHtml("Mentions, comments, likes and new followers will show here. <a href=\"{url}\">See what is new</a>.", page.url("main.index"))}</p></div>
  @endif
  <ul class="rows people notifications">
    @for(var row : slice.items())
      !{var notification = row.notification();}
      <li>
        @template.web.avatar(page = page, user = notification.actor())
        <div>
          <a href="${row.url()}">${page.t(notification.sentence())}</a>
          @if(notification.comment().isPresent())
            <p class="summary" dir="auto">${notification.comment().get().excerpt()}</p>
          @endif
          <p class="hint">@template.web.time(page = page, time = notification.createdAt(), exact = true, relative = true)</p>
        </div>
        @if(notification.isUnread())
          <span class="badge new">${page.t("adjective|New")}</span>
        @endif
      </li>
    @endfor
  </ul>
  @template.web.onward(page = page, slice = slice)
`)}
