package org.commonplace.core.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.persistence.PersistenceException;
import java.sql.SQLException;
import java.util.Optional;
import org.h2.mvstore.DataUtils;
import org.junit.jupiter.api.Test;

class SqlFailuresTest {
    @Test
    void optionalDataIsLeftOutWhileH2CannotReopenItsFile() {
        Throwable full = DataUtils.newMVStoreException(DataUtils.ERROR_WRITING_FAILED, "Writing failed");

        assertThat(readFailingWith(new SQLException("General error", "HY000", full)))
                .isEmpty();
    }

    @Test
    void aMistakeInAQueryIsNotHidden() {
        assertThatThrownBy(() -> readFailingWith(new SQLException("Syntax error", "42000")))
                .isInstanceOf(PersistenceException.class);
    }

    private static Optional<Object> readFailingWith(SQLException failure) {
        return SqlFailures.unlessDown(() -> {
            throw new PersistenceException(failure);
        });
    }
}
