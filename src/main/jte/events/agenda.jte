@import org.commonplace.blueprints.events.model.CalendarService
@import org.commonplace.blueprints.events.view.DateTexts
@import org.commonplace.web.page.Page
@param Page page
@param CalendarService.Agenda agenda
${page.layout(page.t("Events"), @`@template.events.head(page = page)`, @`
  @template.events.tabs(page = page, current = "agenda")
  @if(agenda.items().isEmpty())
    <div class="empty">
      <p>${page.t("No events are coming up.")}</p>
      @if(page.viewer().isSignedIn())
        <a class="button primary" href="${page.url(".write")}">${page.t("Add an event")}</a>
      @endif
    </div>
  @endif
  @template.events.list(page = page, texts = new DateTexts(page), items = agenda.items())
  @if(agenda.next().isPresent())
    <%-- A calendar has no last page, so this is a form and not a link that crawlers would follow. --%>
    <form method="get" action="${page.url(".index")}"><button name="from" value="${agenda.next().get().toString()}">${page.t("Later dates")}</button></form>
  @endif
`)}
