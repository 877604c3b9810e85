package org.commonplace.core.signin;

import java.net.InetAddress;
import java.util.HexFormat;

/**
 * Identifies where a sign-in comes from, for rate limiting.
 *
 * @param device the {@link SignInService#deviceToken} that this browser got at its last sign-in, or empty
 */
public record SignInCaller(InetAddress address, String device) {

    /** Returns the IPv4 address or the IPv6 /64 prefix, because one IPv6 subscriber can use any address in a /64. */
    public String network() {
        byte[] bytes = address.getAddress();
        return HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, 8));
    }
}
