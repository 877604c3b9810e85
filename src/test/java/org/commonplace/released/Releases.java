package org.commonplace.released;

import jakarta.json.Json;
import jakarta.json.JsonValue;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.stream.Stream;
import org.commonplace.core.Disk;
import org.commonplace.core.crypto.Secrets;
import org.commonplace.testing.Ports;
import org.commonplace.testing.SampleConfig;
import org.commonplace.testing.TestClient;
import org.commonplace.testing.TestDeployment;
import org.commonplace.testing.TestResponse;

/** The fixtures of the releases, each in a folder that has its version as its name. */
final class Releases {
    static final Path FOLDER = Path.of("src/test/resources/released");
    static final String PUBLIC_URL = "https://example.org";

    private Releases() {}

    static Stream<Path> all() {
        return Disk.list(FOLDER).stream().filter(Files::isDirectory);
    }

    /** Returns each release's copy of a snapshot. A release from before that snapshot existed has none. */
    static Stream<Path> contracts(String name) {
        return all().map(release -> release.resolve("contract").resolve(name)).filter(Files::exists);
    }

    /** The file exists only for a member who has a second factor. */
    static Path totpSecret(Path release, String username) {
        return release.resolve(username + ".totp");
    }

    /** The stored project calls GitHub as soon as the site starts, so the GitHub URL points to an unused loopback port. */
    static TestDeployment deployment(Path directory) {
        return new TestDeployment(directory)
                .with("PUBLIC_URL", PUBLIC_URL)
                .with("BLUEPRINTS", SampleConfig.allBlueprints())
                .with("GITHUB_URL", "http://127.0.0.1:" + Ports.free());
    }

    /** Returns the JSON of an API route, or the checksum of a file. */
    static JsonValue answer(TestClient api, String address) {
        TestResponse response = api.get(address).expect(200);
        return address.startsWith("/api/")
                ? response.json()
                : Json.createValue(HexFormat.of().formatHex(Secrets.sha256().digest(response.bytes())));
    }
}
