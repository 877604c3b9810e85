package org.example.lab;

import static java.lang.annotation.RetentionPolicy.RUNTIME;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NameBinding;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.lang.annotation.Retention;
import java.util.List;
import org.commonplace.kit.Blueprint;
import org.commonplace.kit.BlueprintDescriptor;
import org.commonplace.kit.Exchange;
import org.commonplace.kit.Link;
import org.commonplace.kit.Links;
import org.commonplace.kit.Registration;
import org.commonplace.web.Public;

/** A blueprint built with a parameter and mounted several times, once with a default for its URL parameter. */
public class Greeter implements BlueprintDescriptor {

    @NameBinding
    @Retention(RUNTIME)
    public @interface Greeting {}

    public record Word(String text) {}

    @Override
    public Blueprint describe() {
        return saying("Hello");
    }

    @Override
    public List<Registration> registrations() {
        return List.of(
                Registration.of(saying("Hello")),
                Registration.of(saying("Goodbye")).as("farewell").at("/bye/{name}"),
                Registration.of(saying("Hello")).as("welcome").at("/welcome").withDefault("name", "dear guest"));
    }

    private static Blueprint saying(String word) {
        return Blueprint.named("greeter", Greeting.class)
                .prefix("/hello/{name}")
                .add(Pages.class)
                .with(new Word(word));
    }

    @Greeting
    @Public
    @Path("/hello/{name}")
    @ApplicationScoped
    public static class Pages {
        @Inject
        Exchange exchange;

        @Inject
        Links links;

        @Inject
        Trace trace;

        @GET
        @Path("card")
        public Response card(@PathParam("name") String name) {
            Link self = exchange.mount().name().equals("welcome") ? links.to(".card") : links.to(".card", name);
            return Response.ok(
                            exchange.mount().parameter(Word.class).text() + ", " + name + " at " + self,
                            "text/plain;charset=UTF-8")
                    .build();
        }

        @GET
        @Path("trace")
        public String trace(@PathParam("name") String id) {
            return trace.of(id);
        }
    }
}
