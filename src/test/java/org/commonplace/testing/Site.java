package org.commonplace.testing;

import java.util.Map;
import java.util.UUID;

/**
 * A running site.
 *
 * @param base the URL that its visitors use; requests always go to the port on loopback, whatever this URL is
 */
public record Site(int port, String contextPath, String base) {
    public static final String PASSWORD = "sample-password";
    public static final Map<String, String> SETTINGS = Map.of(
            "PROFILE",
            "testing",
            "ADMIN_USERNAME",
            "sample_admin",
            "ADMIN_EMAIL",
            "admin@example.org",
            "ADMIN_PASSWORD",
            PASSWORD);

    public Site(int port, String contextPath) {
        this(port, contextPath, "http://127.0.0.1:" + port + contextPath);
    }

    /** Returns the same site as it is reached through a proxy at this URL. */
    public Site withPublicUrl(String publicUrl) {
        return new Site(port, contextPath, publicUrl);
    }

    public static String unique(String prefix) {
        return prefix + UUID.randomUUID().toString().substring(24);
    }

    public TestClient anonymous() {
        return new TestClient(this);
    }

    public TestMember newMember() {
        return signUp("");
    }

    public TestMember newMemberInvitedBy(TestMember admin) {
        return signUp(admin.api().send("POST", "/api/v2/invites").expect(201).string("invite"));
    }

    public TestMember signUp(String invite) {
        String username = unique("sample");
        anonymous()
                .post(
                        "/api/v2/users",
                        Map.of(
                                "username",
                                username,
                                "email",
                                username + "@example.org",
                                "password",
                                PASSWORD,
                                "invite",
                                invite))
                .expect(201);
        return new TestMember(this, username);
    }

    public TestMember admin() {
        return new TestMember(this, SETTINGS.get("ADMIN_USERNAME"));
    }

    public void makeAdmin(TestMember member) {
        admin().api()
                .put("/api/v2/admin/users/" + member.username(), Map.of("admin", true))
                .expect(200);
    }
}
