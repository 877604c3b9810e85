package org.commonplace.core.startup;

import java.util.Map;
import java.util.Set;
import org.commonplace.core.settings.SettingSource;
import org.commonplace.core.settings.local.DotEnvParser;
import org.eclipse.microprofile.config.spi.ConfigSource;
import org.jspecify.annotations.Nullable;

/** Provides the {@code .env} file to MicroProfile Config, with a priority just below environment variables. */
public final class DotEnvSource implements ConfigSource {
    // The file is read on first use, because an exception from the constructor would be lost among the server's own.
    private volatile @Nullable Map<String, String> variables;

    @Override
    public @Nullable String getValue(String property) {
        if (!property.startsWith("commonplace.")) {
            return null;
        }
        Map<String, String> read = variables;
        if (read == null) {
            read = DotEnvParser.read(DotEnvParser.FILE);
            variables = read;
        }
        return read.get(SettingSource.variableOf(property));
    }

    @Override
    public Set<String> getPropertyNames() {
        return Set.of();
    }

    @Override
    public int getOrdinal() {
        return 295;
    }

    @Override
    public String getName() {
        return ".env";
    }
}
