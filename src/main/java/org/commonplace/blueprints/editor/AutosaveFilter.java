package org.commonplace.blueprints.editor;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.container.ContainerResponseFilter;
import jakarta.ws.rs.core.Response;
import org.commonplace.web.CurrentUser;
import org.commonplace.web.page.Flash;
import org.commonplace.web.page.Form;
import org.commonplace.web.page.Forms;

/** Tells the next page that a form has been accepted. Only then does the browser delete the copy that it saved while typing. */
@ApplicationScoped
public class AutosaveFilter implements ContainerResponseFilter {
    @Inject
    Forms forms;

    @Inject
    Flash flash;

    @Inject
    CurrentUser current;

    /** {@code autosave} is the random id of the browser's copy. */
    public record AutosaveForm(String autosave) implements Form {}

    @Override
    public void filter(ContainerRequestContext request, ContainerResponseContext response) {
        if (response.getStatus() == Response.Status.SEE_OTHER.getStatusCode()
                && current.viewer().isSignedIn()) {
            String id = forms.readIfSent(AutosaveForm.class).autosave();
            if (id.matches("\\w{1,40}")) {
                flash.attach("autosave", id);
            }
        }
    }
}
