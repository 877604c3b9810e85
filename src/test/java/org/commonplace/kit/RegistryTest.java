package org.commonplace.kit;

import static java.lang.annotation.RetentionPolicy.RUNTIME;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.NameBinding;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.lang.annotation.Retention;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests which registrations the kit rejects at start-up, and the error messages. */
class RegistryTest {
    @NameBinding
    @Retention(RUNTIME)
    @interface Shop {}

    @Shop
    @Path("/shop")
    public static class Front {
        @GET
        public void index() {}

        @GET
        @Path("items/{id}")
        public void item() {}

        @GET
        @Path("items/new")
        public void form() {}
    }

    @Shop
    @Path("/shop")
    public static class Twin {
        @GET
        @Path("items/{other}")
        public void product() {}
    }

    @Shop
    @Path("/shop/more")
    public static class Namesake {
        @GET
        public void index() {}
    }

    @Shop
    @Path("/shop/items")
    public static class Deeper {
        @POST
        public void create() {}
    }

    @Shop
    @Path("/{lang}")
    public static class Translated {
        @GET
        public void index() {}
    }

    static Stream<Arguments> mistakes() {
        return Stream.of(
                mistake(app -> app.register(Blueprint.named("", Shop.class)), "empty", "Give it one"),
                mistake(app -> app.register(Blueprint.named("a.b", Shop.class)), "'a.b'", "nest()"),
                mistake(app -> app.register(Registration.of(shop()).as("My Shop")), "'My Shop'", "a-z"),
                mistake(app -> app.register(Blueprint.named("shop", Path.class)), "@Path", "@NameBinding"),
                mistake(app -> app.register(shop(String.class)), "java.lang.String", "@Shop"),
                mistake(app -> app.register(shop()).register(shop()), "'shop' is registered twice", "as()"),
                mistake(
                        app -> app.register(shop(Front.class, Twin.class)),
                        "'shop.item' and 'shop.product'",
                        "another prefix"),
                mistake(
                        app -> app.register(shop(Front.class))
                                .register(Registration.of(shop(Twin.class))
                                        .as("b")
                                        .at("/b")),
                        "Twin.product()",
                        "@Path"),
                mistake(app -> app.register(shop(Front.class, Namesake.class)), "'shop.index'", "Rename"),
                mistake(app -> app.register(shop(Front.class, Deeper.class)), "Deeper hides Front.", "Move"),
                mistake(
                        app -> app.register(shop(Front.class).prefix("/store")),
                        "outside blueprint 'shop'",
                        "'/store'"),
                mistake(
                        app -> app.register(Registration.of(shop(Front.class)).at("/api/shop")),
                        "/api is reserved",
                        "another prefix"),
                mistake(
                        app -> app.register(Registration.of(shop(Front.class)).at("/static")),
                        "/static is reserved",
                        "another prefix"),
                mistake(
                        app -> app.register(
                                Registration.of(shop(Translated.class).prefix("/{lang}"))
                                        .at("/en")),
                        "{lang}",
                        "withDefault()"),
                mistake(app -> app.reserve("/shop").register(shop(Front.class)), "/shop is reserved", "another prefix"),
                mistake(app -> app.register(shop().requires("till")), "requires 'till'", "Switch 'till' on"),
                mistake(app -> app.register(shop().extend("api.v9", shop())), "requires 'api.v9'", "'shop' off"),
                mistake(
                        app -> {
                            Blueprint shop = shop();
                            app.register(shop.nest(shop));
                        },
                        "nested in itself",
                        "Remove"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("mistakes")
    void aMistakeNamesCulpritAndRemedy(Consumer<App> registering, String culprit, String remedy) {
        assertThatThrownBy(() -> {
                    App app = App.at("/");
                    registering.accept(app);
                    Registry.of(app, App.at("/api"));
                })
                .isInstanceOf(RegistrationException.class)
                .hasMessageContainingAll(culprit, remedy);
    }

    @ParameterizedTest
    @ValueSource(strings = {"store", "/store", "/store/", "//store//"})
    void prefixAndRouteJoinWithOneSlash(String prefix) {
        Registry registry = Registry.of(
                App.at("/").register(Registration.of(shop(Front.class)).at(prefix)));

        assertThat(registry.routes())
                .map(Route::path)
                .containsExactlyInAnyOrder("/store", "/store/items/new", "/store/items/{id}");
    }

    @Test
    void aChildCanExtendAnotherBlueprint() {
        Blueprint child = Blueprint.named("child", Shop.class).extend("shop", Blueprint.named("graft", Shop.class));

        Registry registry = Registry.of(App.at("/")
                .register(shop())
                .register(Blueprint.named("parent", Shop.class).nest(child)));

        assertThat(registry.mounts()).map(Mount::name).containsExactly("shop", "shop.graft", "parent", "parent.child");
    }

    @Test
    void aLiteralBeatsAVariable() {
        Registry registry = Registry.of(App.at("/").register(shop(Front.class)));

        assertThat(((Match.Found) registry.match("GET", "", "/shop/items/new"))
                        .route()
                        .endpoint())
                .isEqualTo("shop.form");
    }

    @Test
    void aLinkEncodesItsValuesAndRefusesAnUnknownName() {
        Registry registry = Registry.of(App.at("/").register(shop(Front.class)));
        BaseUrl base = new BaseUrl("https", "Example.org:443", "/club/");

        assertThat(registry.link(base, "shop.item", "a/b é?")
                        .query("q", "1&2")
                        .query("none", null)
                        .absolute())
                .isEqualTo("https://example.org/club/shop/items/a%2Fb%20%C3%A9%3F?q=1%262");
        assertThatThrownBy(() -> registry.link(base, "shop.items")).hasMessageContaining("shop.items");
    }

    private static Arguments mistake(Consumer<App> registering, String culprit, String remedy) {
        return Arguments.of(registering, culprit, remedy);
    }

    private static Blueprint shop(Class<?>... parts) {
        return Blueprint.named("shop", Shop.class).prefix("/shop").add(parts);
    }
}
