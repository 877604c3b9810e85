package org.commonplace.web.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.commonplace.testing.Concurrently;
import org.commonplace.testing.FormPart;
import org.commonplace.testing.SampleImages;
import org.commonplace.testing.Site;
import org.commonplace.testing.SiteTest;
import org.commonplace.testing.TestClient;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.TestResponse;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Tests forms that are submitted twice, or after their session has ended. */
class FormResubmissionIT extends SiteTest {
    private TestMember member;

    @BeforeEach
    void signUp() {
        member = site.newMember();
    }

    static Stream<Arguments> forms() {
        return Stream.of(
                Arguments.of("/blog/new", Map.of("title", "Once", "content", "Text"), List.of()),
                Arguments.of("/timeline/", Map.of("content", "Once"), List.of()),
                Arguments.of("/snippets/new", Map.of("content", "Once"), List.of()),
                Arguments.of("/recipes/new", Map.of("title", "Once", "steps", "Stir"), List.of()),
                Arguments.of("/photos/albums/new", Map.of("title", "Once"), List.of()),
                Arguments.of(
                        "/photos/new", Map.of(), List.of(FormPart.file("file", "a.jpg", SampleImages.jpeg(900, 600)))));
    }

    @ParameterizedTest
    @MethodSource("forms")
    void aDoubleClickMakesOneEntryAndBothClicksLeadToIt(
            String address, Map<String, String> typed, List<FormPart> files) {
        TestResponse page = member.browser().get(address);
        Supplier<String> click =
                () -> page.submit("main form", typed, files).expect(303).header("Location");

        assertThat(Concurrently.run(3, i -> click.get())).containsOnly(click.get());
        assertThat(entries()).isEqualTo(1);
    }

    @Test
    void theSameTextFromANewPageOrAnotherTextFromTheSamePageIsAnotherEntry() {
        TestResponse page = member.browser().get("/timeline/");

        page.submit(Map.of("content", "Good morning")).expect(303);
        page.submit(Map.of("content", "Good evening")).expect(303);
        member.browser()
                .get("/timeline/")
                .submit(Map.of("content", "Good evening"))
                .expect(303);

        assertThat(entries()).isEqualTo(3);
    }

    @Test
    void aSecondClickOnSaveCommentOrDeleteIsToldWhatTheFirstWas() {
        TestResponse post = member.publishPost(Map.of());
        TestResponse editor = member.browser().get("/blog/edit/" + post.id());
        editor.submit(Map.of("content", "Better")).expect(303);
        member.browser().cookies().remove("commonplace_flash");
        assertThat(editor.submit(Map.of("content", "Better")).followRedirect().selectText(".notice"))
                .isEqualTo("Saved.");

        TestResponse page = member.browser().get(post.string("url"));
        Concurrently.run(
                2, i -> page.submit("form.composer", Map.of("content", "Once")).expect(303));
        assertThat(member.api().get("/api/v2/entries/" + post.id()).json().getInt("comments"))
                .isEqualTo(1);

        TestResponse question = member.browser().get("/entries/" + post.id() + "/delete");
        Concurrently.run(2, i -> question.submit(Map.of()).expect(303));
    }

    @Test
    void aFormCountsAgainOnceAnotherHasUndoneIt() {
        TestResponse profile = member.browser().get("/users/" + site.newMember().username());

        profile.submit("form[action$=follow]", Map.of())
                .followRedirect()
                .submit("form[action$=unfollow]", Map.of())
                .expect(303);
        profile.submit("form[action$=follow]", Map.of()).expect(303);

        assertThat(member.api().get("/api/v2/me/following").json().getInt("total"))
                .isEqualTo(1);
    }

    @Test
    void aRefusedFormIsRefusedAgain() {
        TestResponse page = member.browser().get("/blog/new");

        assertThat(Concurrently.run(
                        2, i -> page.submit(Map.of("content", "No title")).status()))
                .containsOnly(400);
    }

    @Test
    void aFormWhoseSessionHasEndedIsKeptWholeAndGoesThroughAfterSigningIn() {
        TestClient browser = member.browser();
        String text = "\nAn hour's \"work\"\n\n\t<b>語</b>\n";
        String token = browser.get("/blog/new").formValue("csrf_token");
        browser.get("/auth/logout").submit(Map.of()).expect(303);

        // The submit button's value comes after the empty file field.
        TestResponse kept = browser.upload(
                        "POST",
                        "/blog/new",
                        List.of(
                                FormPart.text("csrf_token", token),
                                FormPart.text("title", "Late"),
                                FormPart.text("content", text),
                                FormPart.text("visibility", "members"),
                                FormPart.file("file", "", new byte[0]),
                                FormPart.text("action", "draft")))
                .expect(403);
        assertThat(kept.formValue("writing")).contains("An hour's");
        browser.signIn(member.username(), Site.PASSWORD).expect(303);
        kept.submit("#again", Map.of()).expect(303);

        TestResponse drafts = member.api().get("/api/v2/posts?status=draft");
        assertThat(drafts.fieldOfEach("posts", "content")).containsExactly(text);
        assertThat(drafts.fieldOfEach("posts", "visibility")).containsExactly("members");
    }

    @Test
    void aKeptFormGoesThroughForNobodyElseAndNeverWithAForgedToken() {
        TestClient browser = member.browser();
        TestResponse page = browser.get("/timeline/");
        browser.get("/auth/logout").submit(Map.of()).expect(303);
        TestResponse kept = page.submit(Map.of("content", "Mine alone")).expect(403);
        TestResponse forged = browser.postForm("/timeline/", Map.of("csrf_token", "forged.token", "content", "Planted"))
                .expect(403);

        browser.signIn(member.username(), Site.PASSWORD).expect(303);
        assertThat(forged.submit("#again", Map.of()).expect(403).html().select("#again"))
                .isEmpty();
        browser.signIn(site.newMember().username(), Site.PASSWORD).expect(303);
        kept.submit("#again", Map.of()).expect(403);
    }

    @Test
    void aPasswordOrAFileIsNeverKept() {
        TestResponse settings = member.browser().get("/auth/settings");
        TestResponse upload = member.browser().get("/photos/new");
        member.browser().get("/auth/logout").submit(Map.of()).expect(303);

        assertThat(settings.submit("form[action$=password]", Map.of("new_password", "two words"))
                        .expect(403)
                        .body())
                .doesNotContain("two words", "id=\"again\"");
        TestResponse refused = upload.submit(
                        "main form",
                        Map.of("title", "Dawn"),
                        List.of(FormPart.file("file", "a.jpg", SampleImages.jpeg(8, 8))))
                .expect(403);
        assertThat(refused.html().select("#again")).isEmpty();
        assertThat(refused.formValue("writing")).contains("Dawn");
    }

    private int entries() {
        return member.api()
                .get("/api/v2/entries?author=" + member.username())
                .json()
                .getJsonArray("entries")
                .size();
    }
}
