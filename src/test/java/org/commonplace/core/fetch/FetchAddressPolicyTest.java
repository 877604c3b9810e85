package org.commonplace.core.fetch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.commonplace.core.settings.AddressRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The addresses are only compared. Nothing is contacted. */
class FetchAddressPolicyTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.0.0.0",
                "127.9.9.9",
                "10.1.2.3",
                "172.16.0.1",
                "172.31.255.255",
                "192.168.0.1",
                "169.254.1.1",
                "100.64.0.1",
                "198.18.0.1",
                "224.0.0.1",
                "255.255.255.255",
                "::",
                "::1",
                "::ffff:10.0.0.1",
                "::10.0.0.1",
                "fe80::1",
                "fd00::1",
                "ff02::1",
                "64:ff9b::10.0.0.1",
                "2002:a00:1::",
                "2001::1"
            })
    void whatIsNotThePublicInternetIsRefused(String address) {
        assertThat(permits(List.of(), "example.org", address)).isFalse();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "11.0.0.0",
                "172.15.255.255",
                "172.32.0.0",
                "100.128.0.0",
                "223.255.255.255",
                "2a00::1",
                "64:ff9b::11.0.0.0"
            })
    void thePublicInternetIsAllowed(String address) {
        assertThat(permits(List.of(), "example.org", address)).isTrue();
    }

    @Test
    void theSettingOpensANameAnAddressOrARangeAndNothingBeside() {
        List<String> allowed = List.of("Wiki.example", "10.0.0.5", "192.168.1.0/24");
        assertThat(permits(allowed, "wiki.example", "172.16.0.1")).isTrue();
        assertThat(permits(allowed, "any.example", "10.0.0.5")).isTrue();
        assertThat(permits(allowed, "any.example", "192.168.1.200")).isTrue();
        assertThat(permits(allowed, "sub.wiki.example", "172.16.0.1")).isFalse();
        assertThat(permits(allowed, "10.0.0.5", "10.0.0.6")).isFalse();
    }

    private static boolean permits(List<String> allowed, String host, String address) {
        return new FetchAddressPolicy(allowed)
                .permits(host, AddressRange.literal(address).orElseThrow());
    }
}
