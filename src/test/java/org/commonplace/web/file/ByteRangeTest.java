package org.commonplace.web.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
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

    @Property(seed = "1", tries = 1000)
    void anyRangeLiesWithinItsFile(@ForAll Random dice, @ForAll @IntRange(max = 20) int size) {
        List<String> ends = List.of("", "0", "1", "7", "19", "20", "99999999999999999999");
        ByteRange.parse("bytes=" + ends.get(dice.nextInt(7)) + "-" + ends.get(dice.nextInt(7)), size)
                .ifPresent(range -> {
                    assertThat(range.start()).isBetween(0L, (long) size);
                    assertThat(range.length()).isBetween(0L, size - range.start());
                });
    }
}
