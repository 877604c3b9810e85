package org.commonplace.blueprints.events.view;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AttendeeCsvTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Sample, "Junior" | "Sample, ""Junior""\"
            =1+1             | "'=1+1"
            @sample          | "'@sample"
            -2               | "'-2"
            007              | "'007"
            3/4              | "'3/4"
            a;=1+1           | "a;'=1+1"
            """)
    void aSpreadsheetReadsEachNameAsText(String name, String field) {
        assertThat(AttendeeCsv.text(name)).isEqualTo(field);
    }
}
