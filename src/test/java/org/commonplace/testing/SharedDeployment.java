package org.commonplace.testing;

import static java.util.stream.Collectors.joining;

import java.lang.annotation.Annotation;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jboss.arquillian.container.spi.ContainerRegistry;
import org.jboss.arquillian.container.spi.client.container.DeployableContainer;
import org.jboss.arquillian.container.spi.client.container.DeploymentException;
import org.jboss.arquillian.container.spi.event.container.BeforeStop;
import org.jboss.arquillian.core.api.Instance;
import org.jboss.arquillian.core.api.annotation.Inject;
import org.jboss.arquillian.core.api.annotation.Observes;
import org.jboss.arquillian.core.spi.LoadableExtension;
import org.jboss.arquillian.test.api.ArquillianResource;
import org.jboss.arquillian.test.spi.enricher.resource.ResourceProvider;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.spec.WebArchive;

/**
 * An Arquillian extension that deploys each shared site once for all test classes, because a start takes longer than the tests do.
 * It also fills in the properties that {@code arquillian.xml} refers to.
 */
public class SharedDeployment implements LoadableExtension {
    /** Each is named after its container in {@code arquillian.xml}. */
    private static final Map<String, SharedSite> SITES = Map.of(
            "site", new SharedSite(Ports.free(), Map.of(), List.of()),
            "kit", new SharedSite(Ports.free(), SubPathSiteTest.SETTINGS, SubPathSiteTest.EXTENSIONS));

    private static final Map<String, Site> STARTED = new HashMap<>();
    private static final List<AutoCloseable> RUNNING = new ArrayList<>();

    private record SharedSite(int port, Map<String, String> settings, List<String> extensions) {}

    @Override
    public void register(ExtensionBuilder builder) {
        System.setProperty(
                "test.micro", BuildSupport.DIST.resolve("lib/payara-micro.jar").toString());
        SITES.forEach(SharedDeployment::configure);
        configure("services", new SharedSite(Ports.free(), Map.of(), List.of()));
        builder.service(ResourceProvider.class, SiteProvider.class).observer(SiteProvider.class);
    }

    /** Takes the server's settings from the distribution, so that the tests use the configuration that is shipped. */
    private static void configure(String container, SharedSite site) {
        Path config = BuildSupport.DIST.resolve("server-config/payara-micro");
        System.setProperty(
                "test." + container + ".jvm",
                JvmConfig.DEFAULT.optionLine() + " -XX:MetaspaceSize=160m "
                        + Stream.concat(Site.SETTINGS.entrySet().stream(), site.settings().entrySet().stream())
                                .map(setting -> "-Dcommonplace."
                                        + setting.getKey()
                                                .toLowerCase(Locale.ROOT)
                                                .replace('_', '.') + "=" + setting.getValue())
                                .collect(joining(" ")));
        System.setProperty(
                "test." + container + ".micro",
                String.join(
                        " ",
                        "--nohazelcast --disablephonehome --port " + site.port(),
                        "--contextroot " + site.settings().getOrDefault("CONTEXT_PATH", "/"),
                        "--prebootcommandfile " + config.resolve("preboot.asadmin"),
                        "--systemproperties " + config.resolve("system.properties")));
    }

    /** Provides the site with extensions to a field that is marked {@link KitTest.KitSite}, and the plain one to any other. */
    public static class SiteProvider implements ResourceProvider {
        @Inject
        Instance<ContainerRegistry> containers;

        @Override
        public boolean canProvide(Class<?> type) {
            return type == Site.class;
        }

        @Override
        public Object lookup(ArquillianResource resource, Annotation... qualifiers) {
            String name = Stream.of(qualifiers).anyMatch(KitTest.KitSite.class::isInstance) ? "kit" : "site";
            return STARTED.computeIfAbsent(name, unused -> {
                SharedSite shared = SITES.get(name);
                Site local = AppServer.SELECTED == AppServer.PAYARA6 && !PostgresCluster.isSelected()
                        ? deploy(name, shared)
                        : startWithoutArquillian(name, shared);
                return local.withPublicUrl(shared.settings().getOrDefault("PUBLIC_URL", local.base()));
            });
        }

        private Site deploy(String name, SharedSite shared) {
            WebArchive war = ShrinkWrap.createFromZipFile(WebArchive.class, BuildSupport.WAR.toFile());
            shared.extensions()
                    .forEach(extension ->
                            war.addAsLibrary(ExtensionJars.named(extension).toFile()));
            DeployableContainer<?> container =
                    containers.get().getContainer(name).getDeployableContainer();
            try {
                container.deploy(war);
            } catch (DeploymentException e) {
                throw new IllegalStateException(e);
            }
            RUNNING.add(() -> container.undeploy(war));
            return new Site(shared.port(), shared.settings().getOrDefault("CONTEXT_PATH", ""));
        }

        /** Other servers and databases get the WAR on a server that is started as the deployment guide describes. */
        private static Site startWithoutArquillian(String name, SharedSite shared) {
            TestDeployment deployment = new TestDeployment(BuildSupport.scratchDirectory("shared-" + name))
                    .withExtensions(shared.extensions().toArray(String[]::new));
            shared.settings().forEach(deployment::with);
            ServerProcess process = deployment.start();
            RUNNING.add(process);
            return process.awaitReady();
        }

        public void undeploy(@Observes BeforeStop event) throws Exception {
            while (!RUNNING.isEmpty()) {
                RUNNING.remove(0).close();
            }
            STARTED.clear();
        }
    }
}
