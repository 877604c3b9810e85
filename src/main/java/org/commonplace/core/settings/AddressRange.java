package org.commonplace.core.settings;

import java.math.BigInteger;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Optional;
import java.util.regex.Pattern;
import org.commonplace.annotation.ExtensionApi;

/** An IP address, or a range of them such as {@code 10.0.0.0/8}. */
@ExtensionApi
public record AddressRange(InetAddress network, int bits) {
    private static final String OCTET = "(25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)";
    private static final Pattern IPV4 = Pattern.compile(OCTET + "(\\." + OCTET + "){3}");
    private static final Pattern IPV6 = Pattern.compile("[0-9a-fA-F]*:[0-9a-fA-F:.]+");

    public static AddressRange parse(String text) {
        String[] parts = text.split("/", 2);
        InetAddress network = literal(parts[0]).orElseThrow(IllegalArgumentException::new);
        int width = network.getAddress().length * Byte.SIZE;
        int bits = parts.length == 1 ? width : Integer.parseInt(parts[1]);
        SettingSource.require(bits >= 0 && bits <= width);
        return new AddressRange(network, bits);
    }

    /** Parses an IP address literal, without any DNS lookup. */
    public static Optional<InetAddress> literal(String text) {
        boolean v6 = IPV6.matcher(text).matches();
        try {
            return v6 || IPV4.matcher(text).matches()
                    ? Optional.of(InetAddress.getAllByName(v6 ? "[" + text + "]" : text)[0])
                    : Optional.empty();
        } catch (UnknownHostException e) {
            return Optional.empty();
        }
    }

    public boolean contains(InetAddress address) {
        byte[] own = network.getAddress();
        byte[] other = address.getAddress();
        return own.length == other.length
                && new BigInteger(1, own).xor(new BigInteger(1, other)).bitLength() <= own.length * Byte.SIZE - bits;
    }
}
