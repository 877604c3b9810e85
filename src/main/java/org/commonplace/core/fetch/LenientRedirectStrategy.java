package org.commonplace.core.fetch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.IDN;
import java.net.URI;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.hc.client5.http.impl.DefaultRedirectStrategy;
import org.apache.hc.core5.http.ProtocolException;

/** Reads a {@code Location} header as browsers do, because many sites send one with spaces or other characters that a URI cannot have. */
final class LenientRedirectStrategy extends DefaultRedirectStrategy {
    private static final Pattern ORIGIN = Pattern.compile("(?i)((?:[a-z][a-z\\d+.-]*:)?//)([^/?:]*)([^/?]*)");

    /** HttpClient gives each byte of the header as one character, so the bytes are escaped as they are, whatever their charset. */
    @Override
    protected URI createLocationURI(String location) throws ProtocolException {
        String[] pathAndQuery = location.strip().split("#", 2)[0].split("(?=\\?)", 2);
        pathAndQuery[0] = pathAndQuery[0].replace('\\', '/');
        String rest = String.join("", pathAndQuery);
        String origin = "";
        Matcher start = ORIGIN.matcher(rest);
        if (start.lookingAt()) {
            origin = start.group(1)
                    + IDN.toASCII(new String(start.group(2).getBytes(ISO_8859_1), UTF_8))
                    + start.group(3);
            rest = rest.substring(start.end());
        }
        return super.createLocationURI(origin
                + GuardedHttpClient.NEEDS_ESCAPE
                        .matcher(rest)
                        .replaceAll(
                                stray -> "%%%02X".formatted((int) stray.group().charAt(0))));
    }
}
