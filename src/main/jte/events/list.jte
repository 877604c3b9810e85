@import java.util.List
@import org.commonplace.blueprints.events.model.CalendarService
@import org.commonplace.blueprints.events.view.DateTexts
@import org.commonplace.web.page.Page
@param Page page
@param DateTexts texts
@param List<CalendarService.Item> items
<ul class="rows agenda">
  @for(var item : items)
    !{var entry = item.event().entry();}
    <li id="event-${entry.id()}-${item.occurrence().date().toString()}" class="${item.occurrence().isCancelled() ? "cancelled" : null}">
      @template.events.day(texts = texts, day = item.local().firstDay())
      <div>
        <a href="${page.link(entry).query("date", item.event().schedule().repeats() ? item.occurrence().date() : null).href()}"><bdi>${entry.title()}</bdi></a>
        @template.events.state(page = page, occurrence = item.occurrence())
        <p class="hint"><span translate="no">${texts.whole(item.local())}</span>@if(!item.event().place().isEmpty()) · <bdi>${item.event().place()}</bdi>@endif</p>
      </div>
    </li>
  @endfor
</ul>
