package org.commonplace.blueprints.events;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.mvc.Controller;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.time.Clock;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.List;
import org.commonplace.blueprints.events.model.CalendarService;
import org.commonplace.blueprints.events.schedule.TimeParser;
import org.commonplace.blueprints.events.view.MonthGrid;
import org.commonplace.core.account.User;
import org.commonplace.core.i18n.Formats;
import org.commonplace.web.Public;
import org.commonplace.web.RequestLanguage;
import org.commonplace.web.cache.Cached;
import org.commonplace.web.page.PageController;

/** The agenda and the month view. */
@EventsBinding
@Public
@Cached
@Controller
@Path("/events")
@ApplicationScoped
public class CalendarController extends PageController {
    private static final int AGENDA_SIZE = 30;

    @Inject
    CalendarService calendar;

    @Inject
    RequestLanguage language;

    @Inject
    Clock clock;

    @GET
    public String index(@QueryParam("from") @DefaultValue("") String from) {
        LocalDate first = from.isEmpty() ? today() : TimeParser.date(from, "from");
        models.put("agenda", calendar.agenda(current.viewer(), first, AGENDA_SIZE));
        return "events/agenda.jte";
    }

    @GET
    @Path("month")
    public String month(@QueryParam("month") @DefaultValue("") String asked) {
        YearMonth month = YearMonth.from(asked.isEmpty() ? today() : TimeParser.date(asked + "-01", "month"));
        Formats formats = language.formats();
        List<CalendarService.Item> items =
                calendar.shown(current.viewer(), MonthGrid.firstDay(month, formats), MonthGrid.lastDay(month, formats));
        models.put("grid", new MonthGrid(month, formats, items)).put("today", today());
        return "events/month.jte";
    }

    private LocalDate today() {
        return LocalDate.ofInstant(
                clock.instant(), current.viewer().user().flatMap(User::timeZone).orElse(ZoneOffset.UTC));
    }
}
