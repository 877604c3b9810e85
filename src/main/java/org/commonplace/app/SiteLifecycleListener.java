package org.commonplace.app;

import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import jakarta.servlet.ServletContextEvent;
import jakarta.servlet.ServletContextListener;
import jakarta.servlet.annotation.WebListener;
import java.util.Optional;
import java.util.logging.Logger;
import org.commonplace.core.account.OperatorKey;
import org.commonplace.core.cache.ClusterInvalidation;
import org.commonplace.core.crypto.Signer;
import org.commonplace.core.database.Database;
import org.commonplace.core.i18n.Translator;
import org.commonplace.core.job.JobWorker;
import org.commonplace.core.mail.Mailer;
import org.commonplace.core.membership.SignUpService;
import org.commonplace.core.settings.OidcSettings;
import org.commonplace.core.settings.Privacy;
import org.commonplace.core.settings.Profile;
import org.commonplace.core.settings.Settings;
import org.commonplace.core.settings.SetupException;
import org.commonplace.core.site.SitePolicyService;
import org.commonplace.core.startup.StartupFailureReporter;
import org.commonplace.core.tls.OutgoingTls;
import org.commonplace.kit.BaseUrl;
import org.commonplace.kit.Catalog;
import org.commonplace.kit.Parts;
import org.commonplace.kit.RegistrationException;
import org.commonplace.kit.Registry;

/** Starts and stops the site. It initializes before the first request, so that a problem fails the start-up and not a visitor's request. */
@WebListener
public class SiteLifecycleListener implements ServletContextListener {
    private static final Logger LOG = Logger.getLogger(SiteLifecycleListener.class.getName());

    @Inject
    Instance<Settings> lazySettings;

    @Inject
    Instance<Registry> lazyRegistry;

    @Inject
    Instance<Optional<Privacy>> lazyPrivacy;

    @Inject
    Instance<Optional<OidcSettings>> lazyOidc;

    @Inject
    Parts parts;

    @Inject
    Database database;

    @Inject
    Signer signer;

    @Inject
    OperatorKey operator;

    @Inject
    SignUpService signUp;

    @Inject
    Translator translator;

    @Inject
    Mailer mailer;

    @Inject
    OutgoingTls tls;

    @Inject
    JobWorker worker;

    @Inject
    ClusterInvalidation clusterInvalidation;

    @Inject
    SitePolicyService policies;

    @Override
    public void contextInitialized(ServletContextEvent event) {
        try {
            start(
                    lazySettings.get(),
                    lazyRegistry.get(),
                    event.getServletContext().getContextPath());
        } catch (SetupException | RegistrationException e) {
            StartupFailureReporter.report(e);
            database.close();
            throw e;
        }
    }

    private void start(Settings settings, Registry registry, String contextPath) {
        lazyPrivacy.get();
        lazyOidc.get();
        registry.allParts().forEach(parts::get);
        translator.load(Catalog.load().folders(), settings.profile() != Profile.PRODUCTION);
        mailer.checkSender();
        tls.checkTrustStore();
        LOG.info(
                settings.database().isInMemory()
                        ? "Data is kept in memory only"
                        : "Data directory: " + settings.data());
        database.withStartupLock(() -> setUp(settings, registry, contextPath));
        clusterInvalidation.start();
        mailer.retryHeld();
        worker.start();
    }

    private void setUp(Settings settings, Registry registry, String contextPath) {
        database.open(Catalog.load().folders());
        signer.loadKey();
        operator.load();
        policies.rememberSetting();

        BaseUrl base = BaseUrl.of(settings.publicUrl()
                .orElseGet(() -> settings.listener().localUrl().resolve(contextPath + "/")));
        signUp.ensureAdmin()
                .map(secret -> registry.link(base, "auth.register").query("invite", secret))
                .ifPresent(link -> LOG.info("Create the first admin at " + link.absolute()));
    }

    @Override
    public void contextDestroyed(ServletContextEvent event) {
        worker.stop();
        clusterInvalidation.stop();
        database.close();
    }
}
