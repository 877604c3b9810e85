package org.commonplace.core.fetch;

import java.net.InetAddress;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.commonplace.core.Disk;
import org.commonplace.core.settings.AddressRange;

/** Prevents server-side request forgery (SSRF): allows only public IP addresses and those in {@code FETCH_ALLOW}. */
public final class FetchAddressPolicy {
    private static final List<AddressRange> INTERNET = ranges("0.0.0.0/0 2000::/3");

    /** Private, shared, loopback, link-local, test and multicast ranges, and the tunnels that can lead into them. */
    private static final List<AddressRange> RESERVED = ranges("""
            0.0.0.0/8 10.0.0.0/8 100.64.0.0/10 127.0.0.0/8 169.254.0.0/16 172.16.0.0/12 192.0.0.0/24 192.0.2.0/24
            192.88.99.0/24 192.168.0.0/16 198.18.0.0/15 198.51.100.0/24 203.0.113.0/24 224.0.0.0/3
            2001::/23 2001:db8::/32 2002::/16 3fff::/20""");

    private static final AddressRange NAT64 = AddressRange.parse("64:ff9b::/96");

    private final List<String> allowed;

    /** Takes host names, addresses and ranges. */
    public FetchAddressPolicy(List<String> allowed) {
        this.allowed = allowed;
    }

    /** The address must be one that the host name resolved to. */
    public boolean permits(String host, InetAddress address) {
        return isPublic(address) || lists(host, Optional.of(address));
    }

    /** Whether the operator has allowed this host name or address. */
    public boolean lists(String host) {
        return lists(host, AddressRange.literal(host));
    }

    private boolean lists(String host, Optional<InetAddress> address) {
        return allowed.stream()
                .anyMatch(item -> AddressRange.literal(item.replaceFirst("/.*", ""))
                                .isPresent()
                        ? address.filter(AddressRange.parse(item)::contains).isPresent()
                        : item.equalsIgnoreCase(host));
    }

    private static boolean isPublic(InetAddress address) {
        if (NAT64.contains(address)) {
            return isPublic(
                    Disk.call(() -> InetAddress.getByAddress(Arrays.copyOfRange(address.getAddress(), 12, 16))));
        }
        return INTERNET.stream().anyMatch(range -> range.contains(address))
                && RESERVED.stream().noneMatch(range -> range.contains(address));
    }

    private static List<AddressRange> ranges(String list) {
        return Stream.of(list.split("\\s+")).map(AddressRange::parse).toList();
    }
}
