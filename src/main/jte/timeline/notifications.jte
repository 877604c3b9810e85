@import org.commonplace.blueprints.timeline.NotificationsController
@import org.commonplace.core.store.Slice
@import org.commonplace.web.page.Page
@param Page page
@param Slice<NotificationsController.Row> slice
${page.layout("Notifications", @`
  <header class="titled">
    <h1>Notifications</h1>
    <a class="button small" href="${page.url("auth.notifications")}">Choose which</a>
  </header>
  @if(slice.items().isEmpty() && page.pager().start().isEmpty())
    <div class="empty"><p>Mentions, comments, likes and new followers will show here. <a href="${page.url(".index")}">Write a note</a> to start things off.</p></div>
  @endif
  <ul class="rows people notifications">
    @for(var row : slice.items())
      !{var notification = row.notification();}
      <li>
        @template.web.avatar(page = page, user = notification.actor())
        <div>
          <a href="${row.url()}">${notification.sentence()}</a>
          @if(notification.comment().isPresent())
            <p class="summary" dir="auto">${notification.comment().get().excerpt()}</p>
          @endif
          <p class="hint">@template.web.time(time = notification.createdAt(), exact = true)</p>
        </div>
        @if(notification.isUnread())
          <span class="badge new">New</span>
        @endif
      </li>
    @endfor
  </ul>
  @template.web.onward(page = page, slice = slice)
`)}
