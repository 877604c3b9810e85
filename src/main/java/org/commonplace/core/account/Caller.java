package org.commonplace.core.account;

import java.net.InetAddress;
import java.util.HexFormat;

/**
 * Where a sign-in comes from.
 *
 * @param device what {@link SignIn#deviceMark} gave this browser when it last signed in, or empty
 */
public record Caller(InetAddress address, String device) {

    /** One IPv6 subscriber has a whole /64 to choose from. */
    String network() {
        byte[] bytes = address.getAddress();
        return HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, 8));
    }
}
