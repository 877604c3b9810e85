package org.commonplace.blueprints.main;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Map;
import org.commonplace.core.i18n.Message;
import org.commonplace.core.settings.Profile;
import org.commonplace.core.settings.Settings;
import org.commonplace.core.store.DiskSpaceGuard;
import org.commonplace.web.Failure;
import org.commonplace.web.RequestLanguage;
import org.commonplace.web.page.ErrorPageRenderer;

/** Renders the error page for every blueprint that has no exception mapper of its own. */
@ApplicationScoped
public class ErrorPageExceptionMapper implements ExceptionMapper<Throwable> {
    @Inject
    RequestLanguage language;

    @Inject
    ErrorPageRenderer errorPage;

    @Inject
    Settings settings;

    @Inject
    DiskSpaceGuard diskSpace;

    @Override
    public Response toResponse(Throwable thrown) {
        Failure failure = Failure.of(diskSpace.translateFailure(thrown), language::translate);
        StringWriter detail = new StringWriter();
        if (failure.status() == 500 && settings.profile() == Profile.DEVELOPMENT) {
            thrown.printStackTrace(new PrintWriter(detail));
        }
        return errorPage.render(
                failure, Map.of("heading", language.translate(heading(failure.status())), "detail", detail.toString()));
    }

    private static Message heading(int status) {
        return switch (status) {
            case 403 -> msg("Not allowed");
            case 404 -> msg("Page not found");
            case 413 -> msg("Too large");
            case 429 -> msg("Too many requests");
            case 503 -> msg("Back in a moment");
            case 507 -> msg("Not enough storage space");
            default -> msg("That did not work");
        };
    }
}
