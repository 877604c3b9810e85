package org.commonplace.web.file;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ByteRangeTest {
    @ParameterizedTest
    @CsvSource({
        "bytes=0-9,0,10",
        "bytes=90-,90,10",
        "bytes=-10,90,10",
        "bytes=-500,0,100",
        "bytes=95-99999999999999999999,95,5",
        "bytes=99-99,99,1",
        "bytes=100-,100,0",
        "bytes=-0,100,0"
    })
    void aRangeIsCutToTheFile(String header, long start, long length) {
        assertThat(ByteRange.parse(header, 100)).contains(new ByteRange(start, length));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "bytes=-", "bytes=9-3", "bytes=0-1,5-6", "lines=1-2", "bytes=a-b"})
    void anythingElseIsIgnored(String header) {
        assertThat(ByteRange.parse(header, 100)).isEmpty();
    }
}
