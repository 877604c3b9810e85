package org.commonplace.testing;

import static java.util.stream.Collectors.joining;

import java.lang.annotation.Annotation;
import java.nio.file.Path;
import java.util.Locale;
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

/** An Arquillian extension that deploys the built WAR once for all test classes, because a start takes longer than the tests do. */
public class SharedDeployment implements LoadableExtension {
    private static final int PORT = Ports.free();
    private static final Site SITE = new Site(PORT, "");
    private static WebArchive deployed;
    private static ServerProcess process;

    @Override
    public void register(ExtensionBuilder builder) {
        configurePayara();
        builder.service(ResourceProvider.class, SiteProvider.class).observer(SiteProvider.class);
    }

    /** Takes the server's settings from the distribution, so that the tests use the configuration that is shipped. */
    private static void configurePayara() {
        Path config = BuildSupport.DIST.resolve("server-config/payara-micro");
        System.setProperty(
                "payara.microJar",
                BuildSupport.DIST.resolve("lib/payara-micro.jar").toString());
        System.setProperty("payara.randomHttpPort", "false");
        System.setProperty("payara.autoBindHttp", "false");
        System.setProperty("payara.consoleOutput", "false");
        // Without this property, Arquillian adds --nocluster, which starts Hazelcast in spite of --nohazelcast.
        System.setProperty("payara.clusterEnabled", "true");
        System.setProperty(
                "payara.cmdOptions",
                JvmConfig.DEFAULT.optionLine() + " -XX:MetaspaceSize=160m "
                        + Site.SETTINGS.entrySet().stream()
                                .map(setting -> "-Dcommonplace."
                                        + setting.getKey()
                                                .toLowerCase(Locale.ROOT)
                                                .replace('_', '.') + "=" + setting.getValue())
                                .collect(joining(" ")));
        System.setProperty(
                "payara.extraMicroOptions",
                String.join(
                        " ",
                        "--nohazelcast --disablephonehome --contextroot / --port " + PORT,
                        "--prebootcommandfile " + config.resolve("preboot.asadmin"),
                        "--systemproperties " + config.resolve("system.properties")));
    }

    public static class SiteProvider implements ResourceProvider {
        @Inject
        Instance<ContainerRegistry> containers;

        @Override
        public boolean canProvide(Class<?> type) {
            return type == Site.class;
        }

        @Override
        public Object lookup(ArquillianResource resource, Annotation... qualifiers) {
            if (AppServer.SELECTED != AppServer.PAYARA6 || PostgresCluster.isSelected()) {
                return startWithoutArquillian();
            }
            if (deployed == null) {
                deployed = ShrinkWrap.createFromZipFile(WebArchive.class, BuildSupport.WAR.toFile());
                try {
                    container().deploy(deployed);
                } catch (DeploymentException e) {
                    throw new IllegalStateException(e);
                }
            }
            return SITE;
        }

        /** Other servers and databases get the unmodified WAR, on a server that is started as the deployment guide describes. */
        private static Site startWithoutArquillian() {
            if (process == null) {
                process = new TestDeployment(BuildSupport.scratchDirectory("shared")).start();
            }
            return process.awaitReady();
        }

        public void undeploy(@Observes BeforeStop event) throws DeploymentException {
            if (process != null) {
                process.close();
                process = null;
            }
            if (deployed != null) {
                container().undeploy(deployed);
                deployed = null;
            }
        }

        private DeployableContainer<?> container() {
            return containers.get().getContainers().get(0).getDeployableContainer();
        }
    }
}
