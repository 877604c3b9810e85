package org.commonplace.web.kind;

import jakarta.inject.Inject;
import jakarta.ws.rs.core.Response;
import org.commonplace.annotation.ExtensionApi;
import org.commonplace.core.entry.Detailed;
import org.commonplace.core.i18n.Message;
import org.commonplace.core.kind.KindService;
import org.commonplace.web.json.Versions;
import org.jspecify.annotations.Nullable;

/** A controller that shows or edits the entries of one kind. The type parameters are those of its service. */
@ExtensionApi
public abstract class KindController<T extends Detailed, C> extends EntryPageController {
    @Inject
    protected KindService<T, C> service;

    protected T read(long id, @Nullable String key) {
        return service.read(current.viewer(), service.ref(id, key));
    }

    protected T readOwn(long id) {
        return service.readOwn(current.user(), service.ref(id, null));
    }

    /** Refuses the change if the entry is no longer at the version that its form was opened on. {@code web/version.jte} then says so. */
    protected T save(long id, String version, C change) {
        return service.update(current.user(), service.ref(id, null), Versions.opened(version), change);
    }

    /** Redirects to an entry's page, with a message. */
    protected Response done(Message message, T item) {
        return done(message, kinds.link(item.entry()));
    }
}
