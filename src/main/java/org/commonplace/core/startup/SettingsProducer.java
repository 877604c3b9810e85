package org.commonplace.core.startup;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.ZoneOffset;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.commonplace.core.settings.BackupSettings;
import org.commonplace.core.settings.Limits;
import org.commonplace.core.settings.OidcSettings;
import org.commonplace.core.settings.Privacy;
import org.commonplace.core.settings.SettingSource;
import org.commonplace.core.settings.Settings;
import org.commonplace.core.settings.TlsSettings;
import org.eclipse.microprofile.config.Config;
import org.eclipse.microprofile.config.ConfigProvider;

/** Makes the settings and the clock injectable. */
@ApplicationScoped
public class SettingsProducer {

    /** This method is static because the data source is built before CDI starts. */
    @Produces
    @Singleton
    public static Settings settings() {
        return Settings.read(source());
    }

    @Produces
    public static TlsSettings tlsSettings() {
        return TlsSettings.read(source());
    }

    @Produces
    static Optional<Privacy> privacySetting() {
        return Privacy.read(source());
    }

    @Produces
    static Optional<OidcSettings> oidcSettings() {
        return OidcSettings.read(source());
    }

    @Produces
    static BackupSettings backupSettings(Settings settings) {
        return BackupSettings.read(source(), settings);
    }

    private static SettingSource source() {
        Config config = ConfigProvider.getConfig(SettingsProducer.class.getClassLoader());
        // The sources are read directly, so that "${" in a password is not treated as an expression.
        return new SettingSource(name -> StreamSupport.stream(
                        config.getConfigSources().spliterator(), false)
                // Payara uses the default locale for variable names, so in Turkish it misses names with an I.
                .flatMap(source ->
                        Stream.of(name, SettingSource.variableOf(name)).map(source::getValue))
                .filter(Objects::nonNull)
                .findFirst());
    }

    @Produces
    static Limits limits(Settings settings) {
        return settings.limits();
    }

    /** The clock ticks in whole milliseconds, so that a time is the same before and after it is stored. */
    @Produces
    static Clock clock() {
        return Clock.tickMillis(ZoneOffset.UTC);
    }
}
