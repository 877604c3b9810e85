package org.commonplace.kit;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BaseUrlTest {
    @ParameterizedTest
    @CsvSource({
        "http://localhost:8080/club,true",
        "http://Club.LOCALHOST,true",
        "https://127.0.0.2,true",
        "http://[::1]:8080,true",
        "http://192.168.1.2:8080,false",
        "https://localhost.example.org,false",
        "https://127.example.org,false"
    })
    void itKnowsAnAddressThatOnlyThisComputerCanOpen(URI url, boolean loopback) {
        assertThat(BaseUrl.of(url).isLoopback()).isEqualTo(loopback);
    }
}
