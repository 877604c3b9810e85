package org.commonplace.web.error;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;
import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.json.Json;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/** Replaces the server's error pages for failures outside JAX-RS, because those name the server and may show an exception. */
public class ServerErrorServlet extends HttpServlet {

    @Override
    protected void service(HttpServletRequest request, HttpServletResponse response) throws IOException {
        int status = request.getAttribute(RequestDispatcher.ERROR_STATUS_CODE) instanceof Integer code ? code : 404;
        String uri = String.valueOf(request.getAttribute(RequestDispatcher.ERROR_REQUEST_URI));
        send(request, uri, response, status, ErrorBody.nameOf(status));
    }

    public static void send(
            HttpServletRequest request, String uri, HttpServletResponse response, int status, String message)
            throws IOException {
        boolean api = uri.startsWith(request.getContextPath() + "/api/");
        response.setStatus(status);
        response.setContentType(api ? APPLICATION_JSON : "text/plain;charset=UTF-8");
        String body = api
                ? Json.createObjectBuilder()
                        .add("error", ErrorBody.nameOf(status))
                        .add("message", message)
                        .build()
                        .toString()
                : message;
        response.getOutputStream().write((body + "\n").getBytes(UTF_8));
    }
}
