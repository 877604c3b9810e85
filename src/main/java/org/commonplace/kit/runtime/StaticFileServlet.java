package org.commonplace.kit.runtime;

import static java.util.Objects.requireNonNullElse;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import org.commonplace.kit.StaticFile;
import org.commonplace.kit.StaticFiles;

/** Serves static files outside JAX-RS. The JAX-RS application at the root hides the server's default file servlet. */
@WebServlet(StaticFiles.PATH + "/*")
public class StaticFileServlet extends HttpServlet {
    @Inject
    StaticFiles files;

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        String name = requireNonNullElse(request.getPathInfo(), "/").substring(1);
        StaticFile file = files.find(name).orElse(null);
        if (file == null) {
            response.sendError(HttpServletResponse.SC_NOT_FOUND);
            return;
        }
        // Only a URL with the right hash is immutable: during an upgrade a page may link to another node's version.
        boolean hashed = ("v=" + file.hash()).equals(request.getQueryString());
        response.setHeader(HttpHeaders.CACHE_CONTROL, hashed ? "public, max-age=31536000, immutable" : "no-cache");
        String type = requireNonNullElse(getServletContext().getMimeType(name), MediaType.APPLICATION_OCTET_STREAM);
        response.setContentType(type.startsWith("text/") ? type + ";charset=UTF-8" : type);
        file.send(request, response);
    }
}
