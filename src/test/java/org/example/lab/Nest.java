package org.example.lab;

import static java.lang.annotation.RetentionPolicy.RUNTIME;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.mvc.Controller;
import jakarta.mvc.Models;
import jakarta.ws.rs.ClientErrorException;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NameBinding;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.lang.annotation.Retention;
import java.util.Map;
import org.commonplace.kit.Blueprint;
import org.commonplace.kit.BlueprintDescriptor;
import org.commonplace.kit.ContextValues;
import org.commonplace.kit.Exchange;
import org.commonplace.kit.Links;
import org.commonplace.kit.Registration;
import org.commonplace.web.Public;

/** Three levels of blueprints, and a sibling of the middle one. */
public class Nest implements BlueprintDescriptor {

    @NameBinding
    @Retention(RUNTIME)
    public @interface Outer {}

    @NameBinding
    @Retention(RUNTIME)
    public @interface Middle {}

    @NameBinding
    @Retention(RUNTIME)
    public @interface Inner {}

    @NameBinding
    @Retention(RUNTIME)
    public @interface Sibling {}

    @NameBinding
    @Retention(RUNTIME)
    public @interface Audited {}

    @Override
    public Blueprint describe() {
        Blueprint inner = Blueprint.named("inner", Inner.class)
                .prefix("inner/")
                .add(InnerPages.class, InnerHook.class, AuditHook.class, InnerMapper.class);
        Blueprint middle = Blueprint.named("middle", Middle.class)
                .prefix("/middle")
                .add(MiddleHook.class, MiddleMapper.class, MiddleHttpMapper.class)
                .nest(inner);
        Blueprint sibling = Blueprint.named("sibling", Sibling.class)
                .prefix("/sibling")
                .add(SiblingPages.class, SiblingMapper.class);
        return Blueprint.named("outer", Outer.class)
                .prefix("/outer")
                .add(OuterHook.class, OuterMapper.class, OuterCloserMapper.class)
                .addAppWide(AppHook.class)
                .nest(middle)
                .nest(Registration.of(sibling).on("side"));
    }

    @Inner
    @Public
    @Path("/inner")
    @ApplicationScoped
    public static class InnerPages {
        @Inject
        Trace trace;

        @Inject
        Links links;

        @Inject
        Exchange exchange;

        @Inject
        Models models;

        @GET
        public String index() {
            trace.add("view");
            return exchange.route().orElseThrow().endpoint() + " " + links.to(".index") + " " + links.to("main.about");
        }

        @GET
        @Audited
        @Path("audited")
        public String audited() {
            return index();
        }

        @GET
        @Path("throw/{name}")
        public String fail(@PathParam("name") String name) throws Exception {
            throw (Exception) Class.forName(name).getConstructor().newInstance();
        }

        @GET
        @Controller
        @Path("context")
        public String context() {
            models.put("a", "view");
            return "inner/context.jte";
        }

        @GET
        @Controller
        @Path("broken")
        public String broken() {
            return "inner/none.jte";
        }

        @GET
        @Path("resource")
        public InputStream resource(@QueryParam("file") String file) throws IOException {
            return exchange.mount().blueprint().openResource(file);
        }
    }

    @Sibling
    @Public
    @Path("/sibling")
    @ApplicationScoped
    public static class SiblingPages {
        @GET
        @Controller
        public String index() {
            return "inner/context.jte";
        }
    }

    @ApplicationScoped
    public static class AppHook extends TracingHook implements ContextValues {
        @Override
        protected String level() {
            return "app";
        }

        @Override
        public Map<String, Object> values() {
            return Map.of("a", "app", "b", "app", "c", "app", "d", "app");
        }
    }

    @Outer
    @ApplicationScoped
    public static class OuterHook extends TracingHook implements ContextValues {
        @Override
        protected String level() {
            return "outer";
        }

        @Override
        public Map<String, Object> values() {
            return Map.of("a", "parent", "b", "parent", "c", "parent");
        }
    }

    @Middle
    @ApplicationScoped
    public static class MiddleHook extends TracingHook {
        @Override
        protected String level() {
            return "middle";
        }
    }

    @Inner
    @ApplicationScoped
    public static class InnerHook extends TracingHook implements ContextValues {
        @Override
        protected String level() {
            return "inner";
        }

        @Override
        public Map<String, Object> values() {
            return Map.of("a", "child", "b", "child");
        }
    }

    @Inner
    @Audited
    @ApplicationScoped
    public static class AuditHook extends TracingHook {
        @Override
        protected String level() {
            return "audit";
        }
    }

    @Outer
    @ApplicationScoped
    public static class OuterMapper extends Answering<IOException> {}

    @Outer
    @ApplicationScoped
    public static class OuterCloserMapper extends Answering<FileNotFoundException> {}

    @Middle
    @ApplicationScoped
    public static class MiddleMapper extends Answering<NumberFormatException> {}

    @Middle
    @ApplicationScoped
    public static class MiddleHttpMapper extends Answering<ClientErrorException> {}

    @Inner
    @ApplicationScoped
    public static class InnerMapper extends Answering<IllegalArgumentException> {}

    @Sibling
    @ApplicationScoped
    public static class SiblingMapper extends Answering<RuntimeException> {}
}
