package org.commonplace.core.fetch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;
import static org.commonplace.core.i18n.Message.msg;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.IDN;
import java.net.InetAddress;
import java.net.URI;
import java.net.URLEncoder;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLException;
import org.apache.hc.client5.http.ClientProtocolException;
import org.apache.hc.client5.http.SystemDefaultDnsResolver;
import org.apache.hc.client5.http.classic.methods.HttpGet;
import org.apache.hc.client5.http.classic.methods.HttpPost;
import org.apache.hc.client5.http.classic.methods.HttpUriRequestBase;
import org.apache.hc.client5.http.config.RequestConfig;
import org.apache.hc.client5.http.impl.classic.CloseableHttpClient;
import org.apache.hc.client5.http.impl.classic.HttpClients;
import org.apache.hc.client5.http.impl.io.ManagedHttpClientConnectionFactory;
import org.apache.hc.client5.http.impl.io.PoolingHttpClientConnectionManagerBuilder;
import org.apache.hc.client5.http.protocol.HttpClientContext;
import org.apache.hc.client5.http.ssl.DefaultClientTlsStrategy;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.Header;
import org.apache.hc.core5.http.config.Http1Config;
import org.apache.hc.core5.http.io.entity.ByteArrayEntity;
import org.commonplace.core.ConcurrencyLimiter;
import org.commonplace.core.Disk;
import org.commonplace.core.Refusal;
import org.commonplace.core.i18n.Message;
import org.commonplace.core.text.ByteSizeFormatter;
import org.commonplace.core.tls.CertificateErrors;

/**
 * An HTTP client with limits on time, size and redirects. It applies the address policy during DNS resolution and connects
 * only to the addresses that passed, so neither a redirect nor DNS rebinding can bypass the policy.
 */
public final class GuardedHttpClient {
    /** Matches a character that the path or the query of a URI cannot have. */
    static final Pattern NEEDS_ESCAPE = Pattern.compile("[^\\w.~!$&'()*+,;=:@/?%-]|%(?!\\p{XDigit}{2})");

    private static final String FIELD = "url";
    private static final int MAX_REDIRECTS = 5;

    private final ConcurrencyLimiter limiter =
            new ConcurrencyLimiter(4, msg("Too many addresses are being fetched at once"));
    private final FetchAddressPolicy policy;
    private final Duration timeout;
    private final SSLContext tls;

    /** The address is the final URL, after any redirects. */
    public record DownloadInfo(URI address, String contentType) {}

    public record Reply(int status, Map<String, String> headers) {
        /** Takes a header name in lower case. Returns an empty string if there is no such header. */
        public String header(String name) {
            return headers.getOrDefault(name, "");
        }
    }

    public GuardedHttpClient(FetchAddressPolicy policy, Duration timeout, SSLContext tls) {
        this.policy = policy;
        this.timeout = timeout;
        this.tls = tls;
    }

    /** Writes the decompressed body to the file. Any failure of the remote server throws a {@link Refusal} that describes it. */
    public DownloadInfo fetch(String address, long maxBytes, Path file) {
        HttpGet request = new HttpGet(parse(address));
        request.setHeader("Accept", "text/html,image/jpeg,image/png,*/*;q=0.5");
        HttpClientContext context = HttpClientContext.create();
        Reply reply = send(request, context, MAX_REDIRECTS, maxBytes, () -> Files.newOutputStream(file));
        if (reply.status() != 200) {
            throw new Refusal.Invalid(
                    FIELD, msg("That site answered with the status {status}", String.valueOf(reply.status())));
        }
        List<URI> hops = context.getRedirectLocations().getAll();
        return new DownloadInfo(
                hops.isEmpty() ? parse(address) : hops.get(hops.size() - 1), reply.header("content-type"));
    }

    /** Returns a response of any status. It follows no redirect, so the caller controls which server receives the headers. */
    public Reply callApi(String address, Map<String, String> headers, long maxBytes, Path file) {
        return call(address, headers, Optional.empty(), maxBytes, () -> Files.newOutputStream(file));
    }

    /** Like {@link #callApi}, for any target of the response body. With a request body it is a POST. */
    public Reply call(
            String address,
            Map<String, String> headers,
            Optional<byte[]> body,
            long maxBytes,
            Disk.Work<OutputStream> target) {
        HttpUriRequestBase request = body.isPresent() ? new HttpPost(parse(address)) : new HttpGet(parse(address));
        headers.forEach(request::setHeader);
        body.ifPresent(bytes -> request.setEntity(new ByteArrayEntity(bytes, null)));
        return send(request, HttpClientContext.create(), 0, maxBytes, target);
    }

    private Reply send(
            HttpUriRequestBase request,
            HttpClientContext context,
            int redirects,
            long maxBytes,
            Disk.Work<OutputStream> target) {
        return limiter.call(() -> {
            CompletableFuture<Void> deadline = CompletableFuture.runAsync(
                    request::cancel, CompletableFuture.delayedExecutor(timeout.toMillis(), TimeUnit.MILLISECONDS));
            try (CloseableHttpClient client = client(redirects)) {
                ClassicHttpResponse response = client.executeOpen(null, request, context);
                boolean wanted = response.getEntity() != null && (redirects == 0 || response.getCode() == 200);
                save(wanted ? response.getEntity().getContent() : InputStream.nullInputStream(), maxBytes, target);
                return new Reply(
                        response.getCode(),
                        Stream.of(response.getHeaders())
                                .collect(toMap(
                                        header -> header.getName().toLowerCase(Locale.ROOT),
                                        Header::getValue,
                                        (one, other) -> one + ", " + other)));
            } catch (IOException | IllegalArgumentException | IllegalStateException e) {
                throw new Refusal.Invalid(
                        FIELD,
                        request.isCancelled()
                                ? msg(
                                        "That site took more than {seconds, plural, one {# second} other {# seconds}}",
                                        timeout.toSeconds())
                                : describeFailure(e));
            } finally {
                deadline.cancel(false);
                request.cancel(); // Closing the response would first read the rest of the body, which may never end.
            }
        });
    }

    /** Parses a URL as leniently as a browser's address bar: it accepts a missing scheme, spaces and non-ASCII characters. */
    public static URI parse(String address) {
        String text = address.strip().replaceFirst("#.*", "");
        Matcher parts = Pattern.compile("(?is)(https?://)?([^/?:@\\s]+|\\[[0-9a-f:.]+])(:\\d{1,5})?([/?].*)?")
                .matcher(text);
        try {
            if (text.length() <= 2_000 && parts.matches()) {
                String rest = NEEDS_ESCAPE
                        .matcher(requireNonNullElse(parts.group(4), "/"))
                        .replaceAll(
                                stray -> URLEncoder.encode(stray.group(), UTF_8).replace("+", "%20"));
                return URI.create(requireNonNullElse(parts.group(1), "https://").toLowerCase(Locale.ROOT)
                        + IDN.toASCII(parts.group(2))
                        + requireNonNullElse(parts.group(3), "")
                        + rest);
            }
        } catch (IllegalArgumentException malformed) {
            throw invalidUrl();
        }
        throw invalidUrl();
    }

    private static Refusal invalidUrl() {
        return new Refusal.Invalid(
                FIELD, msg("The address must be an http or https one, such as https://example.org/page"));
    }

    private CloseableHttpClient client(int redirects) {
        return HttpClients.custom()
                .setConnectionManager(PoolingHttpClientConnectionManagerBuilder.create()
                        .setDnsResolver(new FilteringDnsResolver())
                        .setTlsSocketStrategy(new DefaultClientTlsStrategy(tls))
                        .setConnectionFactory(ManagedHttpClientConnectionFactory.builder()
                                .http1Config(Http1Config.custom()
                                        .setMaxLineLength(32 * 1024)
                                        .setMaxHeaderCount(200)
                                        .build())
                                .build())
                        .build())
                .setDefaultRequestConfig(RequestConfig.custom()
                        .setRedirectsEnabled(redirects > 0)
                        .setMaxRedirects(redirects)
                        .setProtocolUpgradeEnabled(false)
                        .build())
                .setRedirectStrategy(new LenientRedirectStrategy())
                .setUserAgent("Mozilla/5.0 (compatible; Commonplace)")
                .disableAutomaticRetries()
                .build();
    }

    private static void save(InputStream in, long maxBytes, Disk.Work<OutputStream> target) throws IOException {
        try (OutputStream out = Disk.call(target)) {
            byte[] buffer = new byte[32 * 1024];
            long size = 0;
            for (int length = in.read(buffer); length >= 0; length = in.read(buffer)) {
                size += length;
                if (size > maxBytes) {
                    throw new Refusal.TooLarge(
                            FIELD,
                            msg(
                                    "The page or file at that address is larger than {size}",
                                    ByteSizeFormatter.message(maxBytes)));
                }
                Disk.write(out, buffer, length);
            }
        }
    }

    private static Message describeFailure(Exception failure) {
        if (failure instanceof UnknownHostException) {
            return msg("No site of that name can be found");
        }
        if (failure instanceof SSLException) {
            return CertificateErrors.describe(failure)
                    .map(CertificateErrors.Reason::aboutSite)
                    .orElse(msg("That site's certificate or encryption cannot be trusted"));
        }
        return failure instanceof ClientProtocolException
                ? msg(
                        "That site redirects more than {limit} times, or gives an answer that cannot be read",
                        MAX_REDIRECTS)
                : msg("That site cannot be reached, or its answer was incomplete");
    }

    private final class FilteringDnsResolver extends SystemDefaultDnsResolver {
        @Override
        public InetAddress[] resolve(String host) throws UnknownHostException {
            InetAddress[] permitted = Stream.of(super.resolve(host))
                    .filter(address -> policy.permits(host, address))
                    .toArray(InetAddress[]::new);
            if (permitted.length == 0) {
                throw new Refusal.Invalid(
                        FIELD,
                        msg(
                                "That address leads into a private network. Whoever runs this site can allow it with COMMONPLACE_FETCH_ALLOW"));
            }
            return permitted;
        }
    }
}
