package org.example.lab;

import static java.lang.annotation.RetentionPolicy.RUNTIME;

import jakarta.ws.rs.NameBinding;
import java.lang.annotation.Retention;
import org.commonplace.kit.Blueprint;
import org.commonplace.kit.BlueprintDescriptor;

/** A blueprint that is sound unless the environment names a mistake for it to make. */
public class Faulty implements BlueprintDescriptor {
    private final String mistake = String.valueOf(System.getenv("COMMONPLACE_LAB_MISTAKE"));

    @NameBinding
    @Retention(RUNTIME)
    public @interface Marker {}

    @Override
    public Blueprint describe() {
        return switch (mistake) {
            case "empty" -> Blueprint.named("", Marker.class);
            case "dotted" -> Blueprint.named("a.b", Marker.class);
            case "repeated" -> Blueprint.named("blog", Marker.class);
            case "requirement" -> Blueprint.named("faulty", Marker.class).requires("calendar");
            default ->
                Blueprint.named("faulty", Marker.class).prefix("/faulty").activation(Blueprint.Activation.ON_REQUEST);
        };
    }
}
