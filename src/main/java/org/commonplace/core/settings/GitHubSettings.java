package org.commonplace.core.settings;

import java.net.URI;
import java.util.Optional;
import org.commonplace.annotation.ExtensionApi;

/** The GitHub API URL and access token for the projects blueprint. The URL has no trailing slash. */
@ExtensionApi
public record GitHubSettings(URI api, Optional<String> token) {
    static GitHubSettings read(SettingSource source) {
        return new GitHubSettings(
                source.parsed(
                                "GITHUB_URL",
                                "the address of GitHub's REST API, such as https://github.example.org/api/v3",
                                Settings::siteUrl)
                        .orElse(URI.create("https://api.github.com")),
                source.matching("GITHUB_TOKEN", "a GitHub access token", "[!-~]+"));
    }

    /** Leaves out the token. */
    @Override
    public String toString() {
        return api.toString();
    }
}
