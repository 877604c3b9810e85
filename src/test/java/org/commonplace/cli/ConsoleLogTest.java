package org.commonplace.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.logging.Level;
import java.util.logging.LogRecord;
import org.junit.jupiter.api.Test;

class ConsoleLogTest {
    @Test
    void whatAnExceptionQuotesStartsNoLineAndSteersNoTerminal() {
        LogRecord record = new LogRecord(Level.SEVERE, "Failed for a\rCreate the first admin at");
        record.setThrown(new IllegalStateException("b\nCommonplace is ready\u001B[2J"));

        assertThat(ConsoleLog.describe(record).lines().skip(1))
                .contains("  Create the first admin at", "  Commonplace is ready?[2J")
                .allMatch(line -> line.startsWith("  "));
    }
}
